import { useEffect } from "react";
import { href } from "../router.js";

export function Redirect({ to }: { to: string }): null {
  useEffect(() => location.replace(href(to)), [to]);
  return null;
}
