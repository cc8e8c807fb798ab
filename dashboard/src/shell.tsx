import { type ReactNode, useEffect, useRef, useState } from "react";
import { signOut, useSession } from "./api/session.js";
import logo from "./logo.svg";
import { Navigation } from "./parts/navigation.js";
import { Search } from "./parts/search.js";
import { href, useLocation } from "./router.js";
import { CurrentPage } from "./routes.js";
import { setTheme, useTheme } from "./theme.js";
import { Action, IconButton } from "./ui/buttons.js";
import { Guard } from "./ui/guard.js";
import { Toasts } from "./ui/toasts.js";

export function Shell(): ReactNode {
  const { project, scope, version } = useSession();
  const { path, segments } = useLocation();
  const [menuOpenAt, setMenuOpenAt] = useState<string>();
  const isMenuOpen = menuOpenAt === path;
  const main = useRef<HTMLElement>(null);
  const other = useTheme() === "dark" ? "light" : "dark";
  // Choosing an event is not a change of page, so the list and the keyboard's focus stay.
  const page = segments[0] === "events" ? "/events" : path;
  useEffect(() => {
    if (page === "") return;
    setMenuOpenAt(undefined);
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [page]);

  return (
    <div className="shell">
      <header className="top">
        <button type="button" className="button skip" onClick={() => main.current?.focus()}>
          Skip to the page
        </button>
        <span className="narrow-only">
          <IconButton
            icon="menu"
            label="Menu"
            aria-expanded={isMenuOpen}
            onClick={() => setMenuOpenAt(isMenuOpen ? undefined : path)}
          />
        </span>
        <a className="brand" href={href("/overview")}>
          <img src={logo} alt="" width={22} height={22} />
          Hookledger
        </a>
        <Search />
        <IconButton icon={other} label={`Use the ${other} theme`} onClick={() => setTheme(other)} />
      </header>
      <aside className="side" data-open={isMenuOpen}>
        <Navigation />
        <div className="account">
          <div>
            <strong>{project}</strong>
            <small>
              {scope} key · v{version}
            </small>
          </div>
          <Action needs="read" run={signOut} small>
            Sign out
          </Action>
        </div>
      </aside>
      <main ref={main} tabIndex={-1}>
        <Guard key={page}>
          <CurrentPage />
        </Guard>
        <Toasts />
      </main>
    </div>
  );
}
