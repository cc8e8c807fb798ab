import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useMemo } from "react";
import { request } from "../api/client.js";
import { changesIn } from "../json.js";
import { Code } from "../ui/code.js";
import { Loaded } from "../ui/states.js";

function Changes({ body }: { body: string }): ReactNode {
  const changes = useMemo(() => changesIn(body), [body]);
  if (changes.length === 0) return null;
  return (
    <>
      <small>What changed, by previous_attributes</small>
      <ul className="changes" aria-label="What changed">
        {changes.map(({ path, before, after }) => (
          <li key={path}>
            <code>
              {path}: <del className="bad">{before}</del> → <ins className="good">{after}</ins>
            </code>
          </li>
        ))}
      </ul>
    </>
  );
}

/** Read as text, since parsing would round large numbers. */
export function StoredBody({ route }: { route: string }): ReactNode {
  const body = useQuery({
    queryKey: ["text", route],
    queryFn: async () => (await request("GET", route)).text(),
    staleTime: Infinity,
  });
  return (
    <Loaded query={body}>
      {(text) => (
        <>
          <Changes body={text} />
          <Code text={text} what="the body" />
        </>
      )}
    </Loaded>
  );
}
