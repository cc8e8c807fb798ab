import { type ReactNode, useState } from "react";
import { Choice } from "../ui/buttons.js";
import { Code } from "../ui/code.js";

const FILES = import.meta.glob<string>("../handlers/*/*.txt", {
  query: "?raw",
  import: "default",
  eager: true,
});
const LANGUAGES = {
  node: "Node",
  python: "Python",
  ruby: "Ruby",
  php: "PHP",
  go: "Go",
  java: "Java",
  dotnet: ".NET",
};
const STYLES = { stripe: "Stripe's SDK", standard: "No dependencies" };

export function Handlers({ isStripe }: { isStripe: boolean }): ReactNode {
  const [language, setLanguage] = useState<keyof typeof LANGUAGES>("node");
  const [style, setStyle] = useState<keyof typeof STYLES>(isStripe ? "stripe" : "standard");
  return (
    <div className="stack">
      <div className="row spread">
        <Choice label="Language" options={LANGUAGES} value={language} onChange={setLanguage} />
        {isStripe && (
          <Choice label="Verify with" options={STYLES} value={style} onChange={setStyle} />
        )}
      </div>
      <Code text={FILES[`../handlers/${style}/${language}.txt`] ?? ""} what="the handler" />
      <small>
        Put the destination's secret in WEBHOOK_SECRET.{" "}
        {style === "standard"
          ? "This checks the Standard Webhooks signature, and expects a generated secret."
          : "This takes snapshot events."}{" "}
        A delivery can come twice, under the same webhook-id header.
      </small>
    </div>
  );
}
