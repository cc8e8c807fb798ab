import { describe, expect, test } from "vitest";
import { checkHistory } from "../../chaos/checks/history.js";
import { MOST_PER_FAULT } from "../../chaos/checks/repeats.js";
import { RATE } from "../../chaos/streams.js";
import { bodyOf, Story } from "./story.js";

describe("arrivals", () => {
  test.for([
    [{}, {}],
    [{ refused: true }, { lost: 1 }],
    [{ body: bodyOf("evt_2", " ") }, { lost: 1, altered: 1 }],
    [{ stream: "second" }, { lost: 1, altered: 1 }],
    [{ secretVersion: undefined }, { badlySigned: 1 }],
    [
      { webhookId: "dlv_evt_0", refused: true },
      { lost: 1, wrongWebhookId: 1 },
    ],
  ])("a request with %o gives %o", ([facts, violations]) => {
    const story = new Story();
    story.arrive(10, story.send(0), facts);
    expect(story.violations()).toEqual(violations);
  });

  test("an event may miss its 200 only if it was withdrawn, or is the failing customer's", () => {
    const story = new Story();
    const [discarded, failing] = [story.send(0), story.send(0, { fails: true })];
    expect(story.violations()).toEqual({ lost: 2 });
    story.answer(5, { kind: "discard", events: [discarded] });
    story.arrive(10, failing);
    expect(story.violations()).toEqual({});
  });

  test("a second webhook-id needs a call for a replay, and an answered replay must arrive", () => {
    const story = new Story();
    const event = story.send(0);
    story.arrive(10, event);
    event.replays.calls = 1;
    story.answer(20, { kind: "replay", events: [event] });
    expect(story.violations()).toEqual({ lost: 1 });
    story.arrive(30, event, { isReplay: true, webhookId: "dlv_replay" });
    expect(story.violations()).toEqual({});
    story.arrive(40, event, { isReplay: true, webhookId: "dlv_unasked" });
    expect(story.violations()).toEqual({ wrongWebhookId: 1 });
  });

  test("an event under two webhook-ids fails", () => {
    const story = new Story();
    const event = story.send(0);
    story.arrive(10, event);
    story.arrive(20, event, { webhookId: "dlv_other" });
    expect(story.violations()).toEqual({ wrongWebhookId: 1 });
  });
});

describe("the history", () => {
  test.for([
    [{}, ["delivered"], []],
    [{}, ["pending"], ["pending"]],
    [{}, ["failed"], ["failed"]],
    [{}, ["discarded"], ["miscounted"]],
    [{}, [], ["miscounted"]],
    [{}, ["delivered", "delivered"], ["miscounted"]],
    [{ fails: true }, ["pending"], []],
    [{ fails: true }, ["failed"], []],
    [{ fails: true }, ["delivered"], ["miscounted"]],
  ])("an event with %o, listed as %o, gives %o", ([facts, statuses, names]) => {
    const story = new Story();
    story.arrive(10, story.send(0, facts));
    const history = story.history();
    const last = history.pop();
    history.push(...statuses.map((status) => ({ ...last, status })));
    const breaches = checkHistory(story.ledger, history);
    expect(Object.keys(breaches).filter((name) => breaches[name].length > 0)).toEqual(names);
  });
});

describe("order", () => {
  test.for([
    ["in order", 1, [100, 200], {}],
    ["overtaken", 1, [200, 100], { fifoOrder: 1 }],
    ["before the first has its 200", 1, [100, 101], { fifoOrder: 1 }],
    ["overtaken by one that was sent before its 200", 20, [200, 100], {}],
  ])("fifo: %s", ([, ackMs, [firstAt, secondAt], violations]) => {
    const story = new Story();
    story.arrive(firstAt, story.send(0, { stream: "fifo" }, ackMs));
    story.arrive(secondAt, story.send(10, { stream: "fifo" }));
    expect(story.violations()).toEqual(violations);
  });

  test.for([
    ["a node that wakes may write it", "freeze", {}],
    ["nothing else may", "link", { fifoOrder: 1 }],
  ])("fifo: a repeat after the next event: %s", ([, effect, violations]) => {
    const story = new Story();
    const [first, second] = [story.send(0, { stream: "fifo" }), story.send(10, { stream: "fifo" })];
    story.arrive(10_000, first);
    story.arrive(10_100, second);
    story.fault(effect, 50, 12_000);
    story.arrive(12_010, first);
    expect(story.violations()).toEqual(violations);
  });

  test.for([
    ["came within the hold", 500, "in_1", { keyOrder: 1 }],
    ["missed the hold", 1000, "in_1", {}],
    ["is of another object", 500, "in_2", {}],
  ])("key: the newer event goes first, and the older %s", ([, sentAt, objectId, violations]) => {
    const story = new Story();
    story.arrive(2000, story.send(0, { stream: "keyed", created: 2 }));
    story.arrive(2100, story.send(sentAt, { stream: "keyed", created: 1, objectId }));
    expect(story.violations()).toEqual(violations);
  });
});

describe("rate", () => {
  test.for([
    ["at the end of the window", 1, 990, { overRate: 1 }],
    ["after the window", 1, 1000, {}],
    ["in the window only because the others were seen late", 200, 990, {}],
  ])("one request too many, %s", ([, lagMs, at, violations]) => {
    const story = new Story();
    for (let count = 0; count < RATE.count; count++) {
      story.arrive(0, story.send(-500, { stream: "limited" }), { writtenAfter: -lagMs });
    }
    story.arrive(at, story.send(0, { stream: "limited" }));
    expect(story.violations()).toEqual(violations);
  });
});

describe.for([
  ["pause", () => ({ stream: "slow", resumeAskedAt: 30_000 })],
  ["url", () => ({ stream: "slow", version: 1 })],
  ["secret", () => ({ stream: "slow", version: 1 })],
  ["discard", (event) => ({ events: [event] })],
  ["erase", (event) => ({ events: [event] })],
])("after an answered change (%s), a request under the old state", ([kind, details]) => {
  test.for([
    ["fails", undefined, 10_050, { disobeyed: 1 }],
    ["passes if it may have been written first", undefined, 9990, {}],
    ["passes from a node that slept through the answer", ["freeze", 500, 12_000], 12_010, {}],
    ["fails long after that node woke", ["freeze", 500, 12_000], 13_000, { disobeyed: 1 }],
    ["fails after a later freeze", ["freeze", 10_500, 12_000], 12_010, { disobeyed: 1 }],
    ["fails after a kill", ["crash", 500, 12_000], 12_010, { disobeyed: 1 }],
  ])("%s", ([, fault, writtenAfter, violations]) => {
    const story = new Story();
    const event = story.send(0, { stream: "slow" });
    story.answer(10_000, { kind, ...details(event) });
    if (fault) story.fault(...fault);
    story.arrive(writtenAfter + 100, event, { writtenAfter });
    expect(story.violations()).toEqual(violations);
  });
});

describe("changes", () => {
  test("a request under the new state passes", () => {
    const story = new Story();
    story.answer(10, { kind: "pause", stream: "slow", resumeAskedAt: 50 });
    story.answer(60, { kind: "url", stream: "slow", version: 1 });
    story.answer(70, { kind: "secret", stream: "slow", version: 1 });
    story.arrive(100, story.send(0, { stream: "slow" }), { urlVersion: 1, secretVersion: 1 });
    expect(story.violations()).toEqual({});
  });

  test("a node that accepts a revoked key fails", () => {
    const story = new Story();
    story.answer(10, { kind: "revokeKey", ignoredBy: [] });
    story.answer(20, { kind: "revokeKey", ignoredBy: [2] });
    expect(story.violations()).toEqual({ disobeyed: 1 });
  });
});

describe("delay", () => {
  test.for([
    ["quick", [10, 10, 10], undefined, {}],
    ["slow in the median", [400, 400, 400], undefined, { delayed: 1 }],
    ["slow for one event", [10, 10, 6000], undefined, { delayed: 1 }],
    ["slow soon after a fault", [6000, 6000, 6000], [-9000, -8000], {}],
    ["slow long after a fault", [6000, 6000, 6000], [-19_000, -18_000], { delayed: 1 }],
    ["slow because of a fault", [6000, 6000, 6000], [100, 200], {}],
    ["already slow when a fault came", [6000, 6000, 6000], [1000, 1200], { delayed: 1 }],
  ])("healthy traffic that is %s", ([, delays, fault, violations]) => {
    for (const stream of ["plain", "second"]) {
      const story = new Story();
      if (fault) story.fault("crash", ...fault);
      for (const delayMs of delays) story.arrive(delayMs, story.send(0, { stream, paced: true }));
      expect(story.violations()).toEqual(violations);
    }
  });

  test("a run with no event to judge fails", () => {
    const story = new Story();
    story.fault("crash", -99_500, -99_400);
    expect(story.violations()).toEqual({ delayed: 2 });
  });
});

describe("repeats", () => {
  test.for([
    ["no fault", undefined, [9000], 1],
    ["a kill between the two", ["crash", 150, 800], [9000], 0],
    ["a kill that was over before the first", ["crash", 10, 50], [9000], 1],
    ["a kill long after the first", ["crash", 8000, 8500], [9000], 1],
    ["a flapping receiver", ["refusal", 50, 800], [9000], 1],
    ["one kill for two repeats", ["crash", 150, 800], [700, 9000], 1],
  ])("with %s", ([, fault, times, count]) => {
    const story = new Story();
    const event = story.send(0);
    if (fault) story.fault(...fault);
    for (const at of [100, ...times]) story.arrive(at, event);
    expect(story.violations()).toEqual(count === 0 ? {} : { unexplainedRepeats: count });
  });

  test("a retry after a refusal is no repeat, and one after a late 200 is excused", () => {
    const story = new Story();
    const event = story.send(0);
    story.arrive(100, event, { refused: true });
    story.arrive(4000, event, { writtenAfter: 1100 });
    story.arrive(5000, event);
    expect(story.violations()).toEqual({});
  });

  test("one fault explains only so many", () => {
    const story = new Story();
    story.fault("crash", 150, 800);
    for (let count = 0; count < MOST_PER_FAULT + 3; count++) {
      const event = story.send(0);
      for (const at of [100, 900]) story.arrive(at, event);
    }
    expect(story.violations()).toEqual({ unexplainedRepeats: 3 });
  });
});

describe("the failing customer", () => {
  test.for([
    ["on its schedule", [0, 1000, 2000, 4000, 8000], undefined, {}],
    ["brought forward once by their outage", [0, 500, 1500, 3500], undefined, {}],
    ["brought forward again and again", [0, 500, 600, 700], undefined, { offSchedule: 1 }],
    ["on waits that do not grow", [0, 1000, 2000, 3000, 4000], undefined, { offSchedule: 1 }],
    ["brought forward once more by a fault", [0, 500, 1500, 2000], [1600, 1800], {}],
    ["early before the fault came", [0, 500, 600], [1600, 1800], { offSchedule: 1 }],
  ])("with 50 events %s", ([, times, fault, violations]) => {
    const story = new Story();
    const events = Array.from({ length: 50 }, () => story.send(-10, { fails: true }));
    if (fault) story.fault("link", ...fault);
    for (const at of times) {
      for (const event of events) story.arrive(at, event);
      story.arrive(at + 10, story.send(at));
    }
    expect(story.violations()).toEqual(violations);
  });
});

test("a fault that was asked for and not made fails the run", () => {
  const outcomes = [
    { name: "kill", hit: false },
    { name: "kill", hit: true },
  ];
  expect(new Story().violations({ asked: 1, outcomes })).toEqual({});
  expect(new Story().violations({ asked: 2, outcomes })).toEqual({ faultsNotMade: 1 });
});
