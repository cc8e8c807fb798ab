// Loads Node's own `fetch` before a test can import undici, which would take its place.
new Headers();
