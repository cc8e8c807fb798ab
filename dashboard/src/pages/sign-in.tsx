import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { setSession } from "../api/queries.js";
import { openSession } from "../api/session.js";
import logo from "../logo.svg";
import { Notice } from "../ui/badge.js";
import { Button } from "../ui/buttons.js";
import { Input } from "../ui/fields.js";

export function SignIn({
  problem,
  hasEnded,
}: {
  problem: Error | null;
  hasEnded: boolean;
}): ReactNode {
  const [key, setKey] = useState("");
  const signIn = useMutation({ mutationFn: openSession, onSuccess: setSession });
  const error = signIn.isIdle ? problem : signIn.error;
  return (
    <main className="sign-in">
      <title>Sign in · Hookledger</title>
      <div className="row">
        <img src={logo} alt="" width={30} height={30} />
        <h1>Hookledger</h1>
      </div>
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          signIn.mutate(key);
        }}
      >
        {hasEnded && signIn.isIdle && <Notice tone="neutral">The session has ended.</Notice>}
        <Input
          label="API key"
          type="password"
          autoComplete="current-password"
          autoFocus
          required
          value={key}
          onChange={({ target }) => setKey(target.value)}
          help="The first one is in the file .hookledger/api-key, or in HOOKLEDGER_API_KEY if you set it."
        />
        {error && <Notice tone="bad">{error.message}</Notice>}
        <Button type="submit" look="primary" aria-disabled={signIn.isPending}>
          Sign in
        </Button>
      </form>
    </main>
  );
}
