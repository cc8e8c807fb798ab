import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useRef } from "react";
import { SESSION } from "./api/queries.js";
import { openSession, readSession, SessionContext } from "./api/session.js";
import { SignIn } from "./pages/sign-in.js";
import { Shell } from "./shell.js";
import { Loading } from "./ui/states.js";

export function App({ linkKey }: { linkKey: string | undefined }): ReactNode {
  const session = useQuery({
    queryKey: [SESSION],
    queryFn: () => (linkKey ? openSession(linkKey) : readSession()),
    staleTime: Infinity,
    refetchOnWindowFocus: false,
  });
  const wasSignedIn = useRef(false);
  if (session.isPending) return <Loading />;
  if (!session.data) return <SignIn problem={session.error} hasEnded={wasSignedIn.current} />;
  wasSignedIn.current = true;
  return (
    <SessionContext value={session.data}>
      <Shell />
    </SessionContext>
  );
}
