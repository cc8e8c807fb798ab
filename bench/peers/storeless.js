// The cost of HTTP and verification alone: it stores nothing.
import { forward, serve } from "./relay.js";

serve((body) => void forward(body));
