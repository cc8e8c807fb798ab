// Loaded into each node with `node --import`. It breaks the first promise, to show that a run can fail.
import { Committer } from "../dist/intake/committer.js";

const { commit } = Committer.prototype;

Committer.prototype.commit = async function answerBeforeCommit(arrival) {
  commit.call(this, arrival).catch(() => {});
  return { id: "uncommitted", duplicate: false };
};
