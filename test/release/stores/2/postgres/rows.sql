delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  ('1', '2', '14', E'{"id":"alert_01man3ynxjf22rp0rxasfbdsfp","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ynxgf22rp0rqfpwgp16j","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.563Z","openedAt":"2016-02-01T00:02:04.189Z","resolvedAt":null,"summary":"\\"dead\\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', '0', NULL, '1454284924189', '1454284924189'),
  ('2', '2', '14', E'{"id":"alert_01man3ynxmf22rp0sc4bxs5gjj","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ynxkf22rp0s64t9haqvj","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.739Z","openedAt":"2016-02-01T00:02:04.189Z","resolvedAt":null,"summary":"\\"disabled\\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', '0', NULL, '1454284924189', '1454284924189'),
  ('3', '2', '14', E'{"id":"alert_01man3ynxnf22rp0swrwn9r5ck","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ynxmf22rp0sgj7r8nzgd","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:03.987Z","openedAt":"2016-02-01T00:02:04.189Z","resolvedAt":null,"summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454284924189', '1454284924189'),
  ('4', '2', '14', E'{"id":"alert_01man3ynxpf22rp0tfk7x0ch5n","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ynxnf22rp0t7qe7x4w6e","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.392Z","openedAt":"2016-02-01T00:02:04.189Z","resolvedAt":null,"summary":"Every attempt to \\"dead\\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', '0', NULL, '1454284924189', '1454284924189'),
  ('5', '2', '14', E'{"id":"alert_01man3ynxqf22rp0tsrwhhmwyc","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ynxpf22rp0tp5vtaadwm","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.860Z","openedAt":"2016-02-01T00:02:04.189Z","resolvedAt":null,"summary":"\\"fifo\\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \\"concurrency\\" or \\"rateLimit\\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \\"deliver\\" is running."}}', '0', NULL, '1454284924189', '1454284924189'),
  ('6', '2', '14', E'{"id":"alert_01man3ynzkf22rp0vetf0w0xm8","type":"incident.resolved","project":"default","incident":{"id":"inc_01man3ynxmf22rp0sgj7r8nzgd","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:03.987Z","openedAt":"2016-02-01T00:02:04.189Z","resolvedAt":"2016-02-01T00:06:04.287Z","summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454285164287', '1454285164287');

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  ('1', 'aud_01man3yjsxf22rp00nphe28bcc', '2', '1451606401032', 'startup', 'source.create', 'stripe', NULL, NULL),
  ('2', 'aud_01man3yjy9f22rp00w1t97xa8e', '2', '1451606401168', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', NULL),
  ('3', 'aud_01man3ykemf22rp01bz3ytjxcw', '2', '1454284801690', 'HOOKLEDGER_API_KEY', 'destination.create', 'well', NULL, NULL),
  ('4', 'aud_01man3ykfjf22rp01h31296j1z', '2', '1454284801729', 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', NULL, NULL),
  ('5', 'aud_01man3ykh9f22rp01s143kgkq9', '2', '1454284801757', 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', NULL, NULL),
  ('6', 'aud_01man3ykhvf22rp0244eygdpd5', '2', '1454284801804', 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', NULL, NULL),
  ('7', 'aud_01man3ykjef22rp02fe1f4xc12', '2', '1454284801822', 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', NULL, NULL),
  ('8', 'aud_01man3ykjzf22rp02mmzv12tt8', '2', '1454284801839', 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', NULL, NULL),
  ('9', 'aud_01man3ykkpf22rp02ybkr2zqdx', '2', '1454284801862', 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', NULL, NULL),
  ('10', 'aud_01man3ykmaf22rp03791t87scs', '2', '1454284801881', 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', NULL, NULL),
  ('11', 'aud_01man3ykn4f22rp03e24s7g71p', '2', '1454284801907', 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', NULL, NULL),
  ('12', 'aud_01man3yknnf22rp03ndekgv9mx', '2', '1454284801925', 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', NULL, NULL),
  ('13', 'aud_01man3ykp5f22rp03y7n4xa6x0', '2', '1454284801943', 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', NULL),
  ('14', 'aud_01man3ykpwf22rp0451m8hxx4y', '2', '1454284801963', 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', NULL, NULL),
  ('15', 'aud_01man3ykqhf22rp04fmvk3np24', '2', '1454284801989', 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', NULL, NULL),
  ('16', 'aud_01man3ykxcf22rp05xa4zbed1k', '2', '1454284802177', 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01man3ykr5f22rp04xy6f11tnj', 'dlv_01man3ykx5f22rp05mx0dfjdnq', NULL),
  ('17', 'aud_01man3ym11f22rp06gdjbj24tx', '2', '1454284802293', 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', NULL, NULL),
  ('18', 'aud_01man3ym66f22rp07mxx0tkqc9', '2', '1454284802460', 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01man3ym27f22rp07a6jj8zjsf', NULL, NULL),
  ('19', 'aud_01man3ymfkf22rp0c0n7jk6kq8', '2', '1454284802749', 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', NULL, NULL),
  ('20', 'aud_01man3ymrzf22rp0dv2k40431f', '2', '1454284803053', 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', NULL),
  ('21', 'aud_01man3ymxqf22rp0f123dae3ht', '2', '1454284803208', 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', NULL),
  ('22', 'aud_01man3yn9vf22rp0hwajewg9ej', '2', '1454284803600', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man3yn9mf22rp0hmjj3d2fqc', '1 matched', NULL),
  ('23', 'aud_01man3yncbf22rp0jkjk6k6jab', '2', '1454284803675', 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', NULL),
  ('24', 'aud_01man3yndcf22rp0kezcx53w0f', '2', '1454284803711', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man3ynd4f22rp0k6qz76k7qm', 'read', NULL),
  ('25', 'aud_01man3yndwf22rp0kvqza7082k', '2', '1454284803728', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man3yndsf22rp0kpzf3bt34j', 'admin', NULL),
  ('26', 'aud_01man3ynehf22rp0m363dftgc3', '2', '1454284803743', 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01man3yndsf22rp0kpzf3bt34j', NULL, NULL),
  ('27', 'aud_01man3ynf1f22rp0mfc9fve0nv', '2', '1454284803765', 'HOOKLEDGER_API_KEY', 'project.create', 'acme', NULL, NULL),
  ('28', 'aud_01man3ynftf22rp0mx3hr310vx', '18', '1454284803789', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man3ynfkf22rp0mjj5k70mqx', 'admin', NULL),
  ('29', 'aud_01man3yngbf22rp0n0jg5np204', '18', '1454284803805', 'key_01man3ynfkf22rp0mjj5k70mqx', 'source.create', 'stripe', NULL, NULL),
  ('30', 'aud_01man3ynhsf22rp0nkyrpgm71e', '2', '1454284803853', 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', NULL, NULL),
  ('31', 'aud_01man3ynj8f22rp0nsj2s2vepe', '2', '1454284803864', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', NULL),
  ('32', 'aud_01man3ynjwf22rp0pa3e7emskp', '2', '1454284803889', 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01man3ynjsf22rp0p1h0s6f6pe', 'stripe', NULL),
  ('33', 'aud_01man3ynrtf22rp0qa5trhkk45', '2', '1454284804079', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man3ynrqf22rp0q7kp2be5qb', '1 matched', NULL),
  ('34', 'aud_01man3yns5f22rp0qp59nvhddr', '2', '1454284804090', 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01man3ynrqf22rp0q7kp2be5qb', '0 of 1 done', NULL),
  ('35', 'aud_01man3ynsmf22rp0r2s6pvy1js', '2', '1454284804106', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man3ynshf22rp0qxpss2sa10', '1 matched', NULL),
  ('36', 'aud_01man3ynv4f22rp0regwfjaer0', '2', '1454284804151', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL),
  ('37', 'aud_01man3ynxyf22rp0v5t2kg2y3c', '2', '1454284924241', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL);

delete from "backlog_tasks";

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('probe', '0', NULL),
  ('revision', '31', NULL);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  ('1', 'dlv_01man3ykr5f22rp04xy6f11tnj', '2', '2', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802011', '1454284802071', '4', NULL),
  ('2', 'dlv_01man3ykx5f22rp05mx0dfjdnq', '2', '2', 'well', 'delivered', NULL, '200', '1', 'dlv_01man3ykr5f22rp04xy6f11tnj', '0', '1', '0', '1454284802162', '1454284802211', '4', NULL),
  ('3', 'dlv_01man3yky6f22rp06bvjc1k3qm', '2', '3', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802203', '1454284802227', '4', NULL),
  ('4', 'dlv_01man3ym27f22rp07a6jj8zjsf', '2', '5', 'dead', 'discarded', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802333', '1454284802437', '5', NULL),
  ('5', 'dlv_01man3ym7mf22rp0832gh1c92t', '2', '6', 'dead', 'failed', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802505', '1454284802563', '5', NULL),
  ('6', 'dlv_01man3ym95f22rp08jq2qzcwqx', '2', '7', 'retrying', 'pending', 'server_error', '500', '1', NULL, '0', '2', '0', '1454284802555', NULL, '6', NULL),
  ('7', 'dlv_01man3ymaff22rp0960pf3qvdr', '2', '8', 'hanging', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802596', NULL, '7', NULL),
  ('8', 'dlv_01man3ymbsf22rp09nnyys1r2b', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802638', NULL, '10', NULL),
  ('9', 'dlv_01man3ymbsf22rp09zeh8fspxq', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '1', '1454284802638', NULL, '10', NULL),
  ('10', 'dlv_01man3ymczf22rp0aeaz16kj2q', '2', '10', 'limited', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802676', '1454284802734', '11', NULL),
  ('11', 'dlv_01man3ymdbf22rp0axgk5jswp9', '2', '11', 'disabled', 'failed', 'destination_disabled', NULL, '1', NULL, '0', '0', '0', '1454284802689', '1454284802739', '12', NULL),
  ('12', 'dlv_01man3ymdzf22rp0b9zhyxt239', '2', '12', 'deleted', 'discarded', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802709', '1454284802795', '13', NULL),
  ('13', 'dlv_01man3ymehf22rp0bxhc5zpskn', '2', '13', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802726', NULL, '10', NULL),
  ('14', 'dlv_01man3ymj2f22rp0chw3k4889p', '2', '14', 'fifo', 'pending', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802840', NULL, '8', NULL),
  ('15', 'dlv_01man3ymjpf22rp0d2zbq4e6zy', '2', '15', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802860', NULL, '8', NULL),
  ('16', 'dlv_01man3ymkaf22rp0djnvf9tz27', '2', '16', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802879', NULL, '8', NULL),
  ('17', 'dlv_01man3ymskf22rp0eb58awdrpa', '2', '17', 'keyed', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803081', '1454284803123', '9', NULL),
  ('18', 'dlv_01man3ymvgf22rp0exvef1rchd', '2', '18', 'keyed', 'skipped', NULL, NULL, '0', NULL, '1', '0', '0', '1454284803141', '1454284803145', '9', NULL),
  ('19', 'dlv_01man3ymy1f22rp0fm5eqvr9he', '2', '19', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803223', NULL, '9', NULL),
  ('20', 'dlv_01man3ymycf22rp0g1b79gdxky', '2', '20', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803234', NULL, '9', NULL),
  ('21', 'dlv_01man3ymysf22rp0gpqgqdfff0', '2', '21', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803247', NULL, '9', NULL),
  ('22', 'dlv_01man3yn7yf22rp0hcpfmda4wb', '2', '23', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803540', '1454284803556', '4', NULL),
  ('23', 'dlv_01man3ynbzf22rp0ja4a5wd9r9', '2', '10', 'limited', 'delivered', NULL, '200', '1', 'dlv_01man3ymczf22rp0aeaz16kj2q', '0', '1', '0', '1454284803625', '1454284803686', '11', NULL),
  ('24', 'dlv_01man3ynnyf22rp0pt6s96hw3b', '2', '25', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803987', '1454284803996', '4', NULL);

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  ('1', '1', '2', '1454284802066', 'http://handler.test/well', '5', '200', NULL, E'\\x', NULL, NULL),
  ('2', '1', '2', '1454284802207', 'http://handler.test/well', '4', '200', NULL, E'\\x', NULL, NULL),
  ('3', '1', '2', '1454284802218', 'http://handler.test/well', '9', '200', NULL, NULL, NULL, NULL),
  ('4', '1', '2', '1454284802388', 'http://handler.test/dead', '3', '500', 'server_error', E'\\x000000b05e19f6da487b7345a9f348a69ba8fa8487d2e4a91982e06d4249162bc5fe1787be7e8b789a11e05315f7806fce5e156074205c57c8e2ecea28b7c51eb876970f12a57e8f261247990cc73afcee4991ea3d05595df772d5722312c02889a83e4dc38e0a18304d4a5bf2122c3cb3ae77ace30e655f', NULL, NULL),
  ('5', '1', '2', '1454284802549', 'http://handler.test/dead', '14', '500', 'server_error', E'\\x000000a447e97a44a09e4f06e9e654bdf37b2dd8dae8ffeaf6f2fda40451261aaa01b692544ffb7ea2fc58171ef0e5406e56ab52c325d670d8f6b28cdd739023886742030cb20d4e6ff96787ce61ea5e5e0aac048f651c4a1286cede6f903886253160014672306d6a0ffdcfc920a6e1d8abba9e326a9410', NULL, NULL),
  ('6', '1', '2', '1454284802951', 'http://handler.test/retrying', '4', '500', 'server_error', E'\\x0000000ea561c76f8b0cd6cc14c67b8d0b6e1d716bcd1f1215daa768414368ca20d5cbf187cec7540e1ab530509c9642b6ecb89172b0ba7c279d2fe26d21242ff53ef3bd0d78a656c16c9e656f43fde9b0f0482c17923afdca16b55c7b0d82887d82a50963c298cb306407381b8dd3e81aa46ad7047392ff', NULL, NULL),
  ('10', '1', '2', '1454284802720', 'http://handler.test/limited', '14', '200', NULL, E'\\x', NULL, NULL),
  ('11', '1', '2', '1454284802739', 'http://handler.test/disabled', '0', NULL, 'destination_disabled', E'\\x000000453e4201fe034fdc412eef38fd53b99fa35658349c54e5bbf1a659a33eebb1df4ff75fb4ab8d7ecc5cd951f9e89147cfc8a10720d6005378d690a9b5acaabcb05ff9c8669c37e75cd0bf3b74ca5ec65c09ed93ba9f36057f133cb4b7d8e1dcf7bc70b629e01cd1ebfd', NULL, NULL),
  ('14', '1', '2', '1454284802920', 'http://handler.test/fifo', '4', '500', 'server_error', E'\\x0000001bbfd0b76370b04e3bd28d6200b5d2f34c4ec681c8a3e1d3f9272fa6c33e0a30f57e0466bff118391e8eb4373a44648716312a47e57a0e9e25883164d905c1e250a83e9d4bd031a78000895a0df72eb43fd28543b544ad9b9b858428cdc51dd53fe816a549411c095499ddc39f35a87e85e1dc286b', NULL, NULL),
  ('17', '1', '2', '1454284803120', 'http://handler.test/keyed', '3', '200', NULL, E'\\x', NULL, NULL),
  ('22', '1', '2', '1454284803551', 'http://handler.test/well', '5', '200', NULL, E'\\x', NULL, NULL),
  ('23', '1', '2', '1454284803683', 'http://handler.test/limited', '3', '200', NULL, E'\\x', NULL, NULL),
  ('24', '1', '2', '1454284803992', 'http://handler.test/well', '4', '200', NULL, E'\\x', NULL, NULL);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  ('2', '2', E'\\x01000041bced62d125dbe06417d68691160dc9818d05ecddc9e08f6765896df2301e25ff07bc2c707067181f1debb821d4c253d5eecd387672814bb4f8bad7a7b8bb46a7b02e185f99aee424a94c49730f574651ce6059615a753c6477b60e55527ac271b9e55d598e9f7c2e7b4f55d6ab5939f10e8b85bd1480f986ea35cabe948a140211b885f4e9d15a9a0064da3ee48195b30ce6a8cd39e4e8169ec6f3cc0d87b78c5497d7a3bd'),
  ('4', '2', E'\\x010000c78c3c9cdd364a6d42534ca17fed2ca3487004a116451b7799533da88eff76e7507c6760213d06052594ec3396d80be84a9e483182a7d5438efca97f9c772809849ba9781497046f7a7cefd65527336cc31ccbf4fdadf5e8fcf48e6be4aa8fbd2a7600fa5f7928bfedbdc04510d36922ccfdf13827a438cd257c51843c4cbd8cffdb0c7221b6da2845db31548bdebbedb1701ef6bb65888a66068e3ec65064f2'),
  ('5', '2', E'\\x010000c1201a140825cc4d73e29d93ff5b1069bf08c99311c4ff6c32507ab9264052e3966d5fcb816806f118daae70dd4d38691ad40cfed8ef688aa4a605c003c76bd2376b922fff5eb9dd85b470c205090d111649076fc6911a3e0cf090869a420b2c72ef0a19c1a303ce2a0a8733c84f24d9643327d313c2fc3153374badf3c82fdca6127c753055efff4d1e1554'),
  ('6', '2', E'\\x01000088491e5498b102e5402940f0a56af947c9f012b7d90add77b306a93f7e4c873e31d1c709c6c503bf7882fc283ddb2e6bd4e07581693a77c71e7b0794ec621c2f1d51f873feef534a9b4ee6aef9303a679084b4a6e11c73a077b1b45949235729b0ca25bf529d7650883362801a8b82ebe0c55f1bbedd299774600cbfe2e7e5231b5177833c2013fedc4d'),
  ('7', '2', E'\\x0100006628f5d5a503ff8b0bd1a8fe4454fbe4cc88130d1413ea0bffce0d86dfc2ec62ee5d7b4e18ac9e1312d095468a11dfecf5daa5e4b46c6b604b0c7b44f646eb33fbf832e49156e3204c9287c4f8a1cbf243d74f778919eae897d83abf5c51004089666445b6ed8248d35f7d8fe05a0df8fd17ed3b61fb52a444e1892e095dc818615116863a7d23adea938722d8'),
  ('8', '2', E'\\x010000bc46e009cfe88517237ce58ac1b889eafc3168550b318015eda2b1e2ed032bdac5c67a952d45036ab94c4db84985041009bb519b562e5f97e550d7231fd5af870474b2500a00b7ce29c74c50965d8bc7fa4863a20744bd5d6d2416cb97c875c44b49955fec44b52800d8bc061f74f850afe2d060f7b778f05222af46192c948cbf524c77af112134d36f361b'),
  ('9', '2', E'\\x010000050d8ce81af12f656853ee3739500f4d29955b246b00d0a937272eec87a3e01edc212df73d602f72349601b3144b940c7531102cfaf049baa5fc563b1c21a55e55b8e75e5fa65b0ee9ce4c025ae508b856e037a651485fde84c79c549dbd6613e5fe24b2ee0c150b8488aa1e25b1b5925ae492f129c5cb065d5ba2ed43e5e457c663b1b37dc38a9e67'),
  ('10', '2', E'\\x010000d4a1d87a2948f141e9df9a5102bdf3212e6fa4cc883c496f03049b40e9c120f8ee3f063903952c04b0e4488ba372dbc9ac554f57e3c0a92d54cfb9808611504c62858fc032b0782e08146961974049cdd760d873807dc966419c629d2a74e300d9df9742b22f257ab532962ad7c8e5988b605fe5321c4c743b8786504718b4a9370e0b49e7b09f0f72c72ffce0'),
  ('11', '2', E'\\x010000f13ddc8d521d62405309c5da04d15b9a2cc54a07f4debd9e6dbb953ddc3530f17555ac36fd95da47f72ab6f037f69d6d841ac26a36b76a7961f796ffe54a465c1704e6a853b0a0f95efb1c38d4871e2a29cce97b994fa22db6e9ffccb824ffc6e49a5b6103a2554409c3a8928c64182c26a16614bfacd6ccb2dd675aab66350bb80036311ca7a7fba7'),
  ('12', '2', E'\\x01000052a9b3a2b16b228e0ec57faec0d19de45e89e685da54d9b50bc5e7c86a0c8ae69282eb7ed756f32f64fa3ab08701315bab58f33cec0a98fed4e6f07688b7335f50219e465f20ceeb156a9d068fbb49b7afdfc1669e8f1a053a97deb68a7ce9bebf479841e4499893b8d290ee82b5359e4a6f5641132464f24df1d16d37f04947d720d7018a321c4b935da075'),
  ('13', '2', E'\\x0100007d8b516569c1f67fc4a8fd1acc9abeb1f6d4027355f0c6770190a3e7093d29fbe0aeb936a1fd629925456e417656671a5b46e1e4f8a5f0635bb463653e7d708c6cc1786f563954d734434f694fea621280eba0383e9011a974235ee14ace1df23d6ff7d8d2791b492cef9f7067c86f476c8077224181ca4823e57cca0f55d329146df1ebf3666224af70ad4b235c162b0e136460c4416b6a4916a40d8c9d4c832f0025020429df4dc430be8bae75e74a8c6ed011c1369c5d'),
  ('14', '2', E'\\x0100005585d198d0d895528cff2bc92f5fbeafee2741dcdb66140bc48d3b6787914a681f95561f3286f967e6acdbe59786ce49d4f941b3f73ae55890a9c1c271e4e8f383c9dbe64d46a60066564edad090f445f3bba1a8d4c485ac4d4078904224f13fc5145135e76e247e76d66a0c61ca5288b2526b8646caa877b579783350b69471732115b1ab6e70a89091165c5a'),
  ('15', '2', E'\\x010000102ffeb9f2e1dd722329dc0635303b8ba0cf185411ec23daf3660f79f87d285a038cbe20c104589bdfbf35954bf8334e7c03ca04201f607ad5fcc47fe9aed8fd00221d87912effee7fc25b0f2f07203e3ee7262b66e06fcc8dcfe4c8fcebb3fd3390633691a3aa9192859641d048eec69642aea18496db17582c602b4aa1b26fc3377cd442eb8c625066395901'),
  ('16', '2', E'\\x010000a671c8c6eacb4023fef110625b6757e81706d9cae3ceb3fe4fb349d7c9ad46ed34da41b87f8e1e9744aafbb1374addf57e3b0617662d989e7b2f2ac1533183ff4e8b5ee8c461052bb8d57b8820124b2c6a6aeea32f58b6f3457f25748bbd69c2104b466e04c038e638feab3a0cd8cd1f19298de173c6440dd34496368302327a0df2c706addbcad1d22c3cfec5'),
  ('17', '2', E'\\x01000039a1d035e2750ebfd6c85119d540914a33c1013c1b8d9f09a9e2265db4370d10cd626f9c8bfff566908d5747f778c700107f77479aa68b06589485c5dcb537ef5a3c8a2827c5fa49a451fb9ef10580dbf45e065049a31216e7de17697af83ac6f4d19760b5988faa71c19f2c05532ad55bee311b7f0d48a78fb0221ab665c6659f3371b998f7f5578ca66d092a6b5b27c0'),
  ('18', '2', E'\\x010000212f68aaa7f89febd2f06766071a2da9c121db0494fa8a2020d7b7c6b7f34a3998b3a8e2118a2bdea1c3827104868adb7b8a0439b730bf3d7fd87b28eb6bf16c5efa07f2c13fffe6d968e3cee9bdab9436be0f194b65a86098220069462afbfa478a10464202e6cf7145ed95efb7b769ab44f28aca6b4a9769de2295a6716e7b0dae95d98bf3316e33f49c8ee41696b0e0'),
  ('19', '2', E'\\x010000e6ffdcd7d11df776daffbeff07765fa4380c9443655546e9a3a61235579bbc9034ab65625a8ad25c102115e46e5268d99b7e100a8471bdb855a56d3b1b78acedf67c6ea2ca1f3b12c24b82f07c44006c780f58c5fa44c25a8e994c90aea3de74b5f462d803e0a6a11d45623f16695707308c64f91e678b45ab5ee07cf7596bad13ff7efda7eaae0d3dbe04872acab9'),
  ('20', '2', E'\\x0100006f64970926a41e3e18c9c0c5ce8a2d2718d322f8062880a772ecf6fc7bfbf308039d229ff9dace8c769fb3995ff44494e2202ae26d65d92cebdfc73a211058ce420a0f16a0bdd13ad3f49360c2e87f2eb736802bc9ab082fbbeed1ac0783e8da297a13378e482366c830585b228ee1d9777c87f07f72f243f92f6b38e1b9d4943a05bc4adbbab46bfa05b8dab04e63'),
  ('21', '2', E'\\x010000a98221399d235e1cb6ea21665a7e8e109f95528474a470f8499ea1c9f979a5ebaa26425f00bcb26746b3b1481ca72de304472415904d7850b13be38db4cef081c15b414c25ac8ba9ae1625e97324fca81984a954179a523ce25669374afbc389b0d0d36c6de8ebb9e1ff035f45f7bd6a97fb748a23f2466031e0c68047cdd76e202070691f7ea903b6222096f44356f642e9'),
  ('22', '2', E'\\x0100003683dea4f70af71533fa23f9f3401036cad29bc225003a6c7196e6f6c551953a536179a257f585f64ef9e46c7eb69fb7bc602ed38fe34933c1c3c852635eadbf6e872d999ead08da4cc76c518389f4e9b384d8f799636d90d96ceb5e7c498a984dd54fef610bebd83de8610f43c53662c575fdf6db'),
  ('23', '2', E'\\x0100003dca091c6731241ab08ef94e9cb7058bf6cdba53d8376683a83886a67b38b1743b7c0ff79fece3a547fcae26a6b9384e070038653454517807bb823580cae436073ed14067f72d85a0b2b8afd658f2ec28686f36ed3f04bc4352c408ef3ef5070c6e14bbbb6065208b6a26cfca0962cf859b9759e4e470de40a7e1efc1'),
  ('24', '18', E'\\x010000dfeffd3e196bd0bb89a0142a1c0a6b7b384aca3c95ae9af141f251892cb1bbeeadf09b89893abd351cfbfef7e8addc954a0cb37718b67b4839a30a94dd09b957adee5cfa99639fbc1b7cb45f35aa12a2566efb9ec144fb528b6ce480e925c8e1eca9e8d5bcfeca3418beb98aaaf9257cb0879a09f0dc161127015ef03d6b8eeb4eb185c9af866a05e6dda195a5ef04f97169b6f6844a7113cefdcc450f472d5accebaf73f174'),
  ('25', '2', E'\\x010000efa11bab081af1c0d88cecd5760b80dc4ea7dde29fac79fca6049627c8ffe322ef38e5412d860275995a52d3e2069af843a71cad56b0b8922dfe010c8bd276f7432530e14f09538cff3c6b79dc8077a0f780c91051a09478ed2fc558706d0a11602491cfeeaa');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  ('2', 'ev_01man3ykr5f22rp04gpztsctfw', '2', 'stripe', 'received', '1454284802011', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284802000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '17', NULL, NULL, NULL, '0', '1', '1', NULL, NULL, NULL, '0'),
  ('3', 'ev_01man3yky5f22rp062jekvx7db', '2', 'stripe', 'received', '1454284802203', 'stripe', 'well.paid', 'evt_erased', '1', '2026-12-16.endive', '1454284802000', 'pi_3', 'cus_erased', NULL, '0', 'req_3', NULL, 'snapshot', NULL, '368', '17', NULL, NULL, NULL, '1', '0', '0', NULL, NULL, NULL, '0'),
  ('4', 'ev_01man3ym1wf22rp06rqaqfqdwk', '2', 'stripe', 'received', '1454284802321', 'stripe', 'nobody.cares', 'evt_unmatched', '1', '2026-12-16.endive', '1454284802000', 'pi_4', 'cus_1', 'acct_1', '0', 'req_4', NULL, 'snapshot', NULL, '392', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('5', 'ev_01man3ym27f22rp07790nfd5eq', '2', 'stripe', 'received', '1454284802333', 'stripe', 'dead.paid', 'evt_discarded', '1', '2026-12-16.endive', '1454284802000', 'pi_5', 'cus_1', NULL, '0', 'req_5', NULL, 'snapshot', NULL, '366', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('6', 'ev_01man3ym7kf22rp07z3qshfn81', '2', 'stripe', 'received', '1454284802505', 'stripe', 'dead.paid', 'evt_dead', '1', '2026-12-16.endive', '1454284802000', 'pi_6', 'cus_1', NULL, '0', 'req_6', NULL, 'snapshot', NULL, '361', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('7', 'ev_01man3ym95f22rp08ehbjpnpcz', '2', 'stripe', 'received', '1454284802555', 'stripe', 'retrying.paid', 'evt_retrying', '1', '2026-12-16.endive', '1454284802000', 'pi_7', 'cus_1', NULL, '0', 'req_7', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('8', 'ev_01man3ymaef22rp08xsdes088d', '2', 'stripe', 'received', '1454284802596', 'stripe', 'hanging.paid', 'evt_hanging', '1', '2026-12-16.endive', '1454284802000', 'pi_8', 'cus_1', NULL, '0', 'req_8', NULL, 'snapshot', NULL, '367', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('9', 'ev_01man3ymbrf22rp09db0jv2e2c', '2', 'stripe', 'received', '1454284802638', 'stripe', 'paused.paid', 'evt_paused', '1', '2026-12-16.endive', '1454284802000', 'pi_9', 'cus_1', NULL, '0', 'req_9', NULL, 'snapshot', NULL, '365', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('10', 'ev_01man3ymcyf22rp0a0r29ghe1g', '2', 'stripe', 'received', '1454284802676', 'stripe', 'limited.paid', 'evt_limited', '1', '2026-12-16.endive', '1454284802000', 'pi_10', 'cus_1', NULL, '0', 'req_10', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('11', 'ev_01man3ymdbf22rp0ag6p7b1h5m', '2', 'stripe', 'received', '1454284802689', 'stripe', 'disabled.paid', 'evt_disabled', '1', '2026-12-16.endive', '1454284802000', 'pi_11', 'cus_1', NULL, '0', 'req_11', NULL, 'snapshot', NULL, '371', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('12', 'ev_01man3ymdzf22rp0b3n36sn1ms', '2', 'stripe', 'received', '1454284802709', 'stripe', 'deleted.paid', 'evt_deleted', '1', '2026-12-16.endive', '1454284802000', 'pi_12', 'cus_1', NULL, '0', 'req_12', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('13', 'ev_01man3ymegf22rp0bgk2rjzmg2', '2', 'stripe', 'received', '1454284802726', 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', '1', NULL, '1790000000123', 'acct_1', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '280', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('14', 'ev_01man3ymj2f22rp0cfefm541kt', '2', 'stripe', 'received', '1454284802840', 'stripe', 'fifo.paid', 'evt_fifo_1', '1', '2026-12-16.endive', '1454284802000', 'pi_14', 'cus_1', NULL, '0', 'req_14', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('15', 'ev_01man3ymjpf22rp0cwdztbtjbd', '2', 'stripe', 'received', '1454284802860', 'stripe', 'fifo.paid', 'evt_fifo_2', '1', '2026-12-16.endive', '1454284802000', 'pi_15', 'cus_1', NULL, '0', 'req_15', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('16', 'ev_01man3ymk9f22rp0d8y61kzyfp', '2', 'stripe', 'received', '1454284802879', 'stripe', 'fifo.paid', 'evt_fifo_3', '1', '2026-12-16.endive', '1454284802000', 'pi_16', 'cus_1', NULL, '0', 'req_16', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('17', 'ev_01man3ymskf22rp0e6k9rbty60', '2', 'stripe', 'received', '1454284803081', 'stripe', 'keyed.updated', 'evt_keyed_new', '1', '2026-12-16.endive', '1454284812000', 'sub_1', 'cus_1', NULL, '0', 'req_17', NULL, 'snapshot', NULL, '372', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('18', 'ev_01man3ymvff22rp0eh5hv8d8s1', '2', 'stripe', 'received', '1454284803141', 'stripe', 'keyed.updated', 'evt_keyed_stale', '1', '2026-12-16.endive', '1454284802000', 'sub_1', 'cus_1', NULL, '0', 'req_18', NULL, 'snapshot', NULL, '374', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('19', 'ev_01man3ymy1f22rp0f93qv1ycae', '2', 'stripe', 'received', '1454284803223', 'stripe', 'keyed.updated', 'evt_keyed_2', '1', '2026-12-16.endive', '1454284832000', 'sub_1', 'cus_1', NULL, '0', 'req_19', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('20', 'ev_01man3ymycf22rp0fvk6mnkmwp', '2', 'stripe', 'received', '1454284803234', 'stripe', 'keyed.updated', 'evt_keyed_1', '1', '2026-12-16.endive', '1454284822000', 'sub_1', 'cus_1', NULL, '0', 'req_20', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('21', 'ev_01man3ymysf22rp0gc5qnzt4dd', '2', 'stripe', 'received', '1454284803247', 'stripe', 'keyed.updated', 'evt_keyed_late', '1', '2026-12-16.endive', '1454284807000', 'sub_1', 'cus_1', NULL, '0', 'req_21', NULL, 'snapshot', NULL, '373', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('22', 'ev_01man3yn6yf22rp0gtxjq5erq9', '2', 'stripe', 'triggered', '1454284803508', 'stripe', 'balance.available', 'evt_FQNuqNQj0aJX3mnb4ZRnwgv9', '0', '2026-12-16.endive', '1454284803000', NULL, NULL, NULL, '0', NULL, NULL, 'snapshot', NULL, '357', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('23', 'ev_01man3yn7yf22rp0h2w36706a2', '2', 'stripe', 'published', '1454284803540', 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', '0', NULL, '1454284803000', 'ord_1', NULL, NULL, '0', NULL, 'frozen', 'snapshot', NULL, '320', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('24', 'ev_01man3ynh7f22rp0n8rcg2wx74', '18', 'stripe', 'received', '1454284803837', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284802000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '27', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('25', 'ev_01man3ynnxf22rp0phbwapn30m', '2', 'stripe', 'recovered', '1454284803987', 'stripe', 'well.paid', 'evt_recovered', '1', '2026-12-16.endive', '1454284203000', 'pi_23', 'cus_1', NULL, '0', 'req_23', NULL, 'snapshot', NULL, '368', '29', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0');

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries", "pattern") values
  ('5', '2', '1454284802392', '[4,5]', '{"customers":["cus_1"],"eventTypes":["dead.paid"]}'),
  ('6', '2', '1454284802955', '[6]', '{"customers":["cus_1"],"eventTypes":["retrying.paid"]}'),
  ('8', '2', '1454284802925', '[14]', '{"customers":["cus_1"],"eventTypes":["fifo.paid"]}');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  ('2', 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01man3ynbpf22rp0j6cewhegdm', E'\\xb25e4329a9b0bde6948b7e9a0e89d99d69f73b2e7ce6548fa451b9657fd3db84544708924143be81a736bfb6517805335e2af0b266392c268785f0a9294f4df2a175951ee58aa8a2c3614193d2d898887fc299cf749c8c908e643c1abc3f033d88d30657d0dba86081a332f59bfacfee0026c067d5dea398da218d2ef037cef8983a6205d3293e7b46891b470336bcecfd552f2636cda0553ef1dea5845d9730717e7624b2529e84f280f3a9a8177090521060c6c61b2be77b341a1a18822aafa7ce4e26cc36435e3c1f31a1f12f7bb466b10842e01b600c25047d9efebe3bd06102da99545368488b8bb8dd68480a1d7f0a6935f5cbb1eee37e17662054b1c5f5441b1450fc2f75001900a0aac55edeb7adda76c0117440b4bd3e51f69f97ded97d4a97a0f324adb6d1e225650203628f5a6cf19fceba4030c576fba189b9387f018e64', '1454284863661', '1454371203661');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  ('1', 'inc_01man3ynxgf22rp0rqfpwgp16j', '2', 'dead_letters', 'dead', 'destination', '0', '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', '1454284802563', '1454284924189', NULL, NULL, NULL),
  ('2', 'inc_01man3ynxkf22rp0s64t9haqvj', '2', 'dead_letters', 'disabled', 'destination', '0', '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', '1454284802739', '1454284924189', NULL, NULL, NULL),
  ('3', 'inc_01man3ynxmf22rp0sgj7r8nzgd', '2', 'source_silent', 'stripe', 'source', '0', '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', '1454284803987', '1454284924189', '1454285044262', '1454285164287', NULL),
  ('4', 'inc_01man3ynxnf22rp0t7qe7x4w6e', '2', 'destination_failing', 'dead', 'destination', '0', 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', '1454284802392', '1454284924189', NULL, NULL, NULL),
  ('5', 'inc_01man3ynxpf22rp0tp5vtaadwm', '2', 'backlog', 'fifo', 'destination', '0', '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', '1454284802860', '1454284924189', NULL, NULL, NULL);

delete from "job_rows";

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  ('4', 'well', '0', '2', '[2]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  ('1', 'job_01man3yn9mf22rp0hmjj3d2fqc', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', '1', '1', '0', '1', NULL, NULL, '1454284803575', '1454284803625'),
  ('2', 'job_01man3ynjsf22rp0p1h0s6f6pe', '2', 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:03.880Z","dryRun":false}', NULL, 'done', '1', '1', '0', '0', '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', NULL, '1454284803886', '1454284804042'),
  ('3', 'job_01man3ynrqf22rp0q7kp2be5qb', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'cancelled', '1', '0', '0', '0', NULL, NULL, '1454284804072', '1454284804084'),
  ('4', 'job_01man3ynshf22rp0qxpss2sa10', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'running', '1', '0', '0', '0', NULL, NULL, '1454284804095', NULL);

delete from "links";

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', '9', '2', '1454284812000', '17', NULL);

delete from "migrations";
insert into "migrations" ("version") values
  ('1'),
  ('2');

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  ('2', '1798152616534', '0', '0', NULL, NULL);

delete from "plain_attempts";

delete from "plain_bodies";

delete from "plain_outputs";

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  ('1', '2', '15', '1454284802013', '{"at":"2016-02-01T00:00:02.013Z","durationMs":16,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "quarantine";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "receipt", "lease_expires_at") values
  ('6', '2', '6', 'ready', '1454288402955', NULL, '1', '1', '1454288402951', NULL, NULL, '1000', '0', '0', NULL, '4', NULL, '0', NULL, '1', NULL, NULL),
  ('7', '2', '7', 'ready', '1454284802596', '2', '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '5', '1454284802661', '0', NULL, '0', NULL, NULL),
  ('8', '2', '10', 'ready', '1454284802638', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('9', '2', '10', 'ready', '1454284802638', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('13', '2', '10', 'ready', '1454284802726', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('14', '2', '8', 'ready', '1454288402924', NULL, '1', '1', '1454288402920', '', '0', '1000', '0', '0', NULL, '8', NULL, '0', NULL, '1', NULL, NULL),
  ('15', '2', '8', 'waiting', '1454284802860', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('16', '2', '8', 'waiting', '1454284802879', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('19', '2', '9', 'ready', '1454284803223', NULL, '0', '0', NULL, 'sub_1', '1454284832000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('20', '2', '9', 'ready', '1454284803234', NULL, '0', '0', NULL, 'sub_1', '1454284822000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('21', '2', '9', 'ready', '1454284803247', NULL, '0', '0', NULL, 'sub_1', '1454284807000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL);

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  ('1', 'rej_01man3ynd0f22rp0jxf5wqsee3', '2', '1454284803702', 'stripe', 'stripe', '400', 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', NULL, '0');

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  ('1', '0', 'data-keys', 'data-keys', '1', E'\\x8f246a65b6e4c74eb121a40a7b5f31b195ea74938af963d940c7bcbc46b1b5dca849b3b262ce11feec77094102762f103383df8c5d2e3517b0ced2d9ce6e62203fb21d071937db7397d7af80ed4aea4686802df3328e39a39c0c23108b7d8da27a8c72960ec28c8e890d2259aaa73386d5096167a0f7879787ad013642aac26357135a4993fa5bb679f611308854282400a8ef79de7deb927e3f99819599c1d6900bdcad2185bc4a3580bc98b7', '1798152604439', '1798152604439'),
  ('2', '0', 'project', 'default', '2', E'\\x8f246a65b6e4c74e8ced5eee1f10ac0800fd4bbdb3c12c449d0a2ddf40927c1ee851bffa6a9c555bf71cd733e2e52af935b73308ee493463d15db480e88526b2da20', '1451606401021', '1451606401021'),
  ('3', '2', 'source', 'stripe', '31', E'\\x8f246a65b6e4c74e45fd7b96f06ee597792a8135ff11dccd1f31bd9ee2dc178736b5e0da576fff2c952ed57081617763ce804e455aca3191069add26a6205ccbba7d7c5fb110094430fb18da0c211895109bed04bcb20d082a63e5a29fd77d93d2c8a577d961a0447ab53651e74ea6033cd8a0f43c2b34f55c071b883199c63e3a4ae7efe1e37047aedb579edc8afa9eb945804cf5ee78d5c7366dafd3ecdf8867226f3472f2278621a028016a3bf76b8d8efe5b79bbdb33d2dc15d27d15b9e0bfd69d780646ec63fc98949c0aac3b0c978c0af385ae484979b2f13b0b1d94587ebc651ff7a09967e452c2c16594a36556edfbce9a1ea31cfb0da864da1fee584596be640d2b0cbbe4882db0cf87a2e9ba793b763121772166931c069b38824ecd2c73ff2190d1df6827913aee45e97d5c5ab6c05c02407cb9a006d45d9c5a67b9cb97419dac4e5aaa27df314ee0de95a22064c7e5f297b6c8bd0b22eb113bb590c1f01175e078b7286c1b476a1891b73579da28992377cd77b9ab2cde90a0cf5ff59281d9da34c5463dcc39e3649e37f867971ac8549707e7da9fedf8716aa8ca8bd0ea34bb4a4d241732c94963e855a70393be717568d8fa1a66a230de160b065ef8bf15e9', '1451606401032', '1454284924241'),
  ('4', '2', 'destination', 'well', '21', E'\\x8f246a65b6e4c74e1cfc4fe1f4f595b1e403332dc1b67950cc684c543768a35ed4780d7f054d8bff8a940158e173afd33d65be5aebfbecbc3143afa3d082dcbaec481eaee6eea4faa8fba8b1ddf85ba0a9fb4da9791b59c7ba43094ea9d8383e7a3e5c464f376f3fd627efcd7b61c2fe941f6ce9c1eb974323589bea083231e2aeff6816e86a568ecb96bd11f468848e1fb360289e75544e5f41e1f299821927a522f09c340c577b0fd73c3002871f264efa83eed90241e36f3a77eb3fb177b7f19b4dd2d5fe2dcbba9f9fca53e2882ae01b4d81b284ca5a676a1d92ca03307aabcda3404f0f9966309ddb304871a4a9ace879ff4370032da1cc47acddcdf671fd9d8b2bef673dcb772d623f2a321e0ce3ddb1c26780f03e2bf7e1f614a79281688fa2113a38083a0ef356d436e5542abac12bd739fbd02e3e5bfaa432f35fe6ec13bb78997b3558e452a60fa918bb467249e5ecc8a507931ef5dcf56f9e06c6551cb400c0ddcec4f03c3b1acdd9a52efc2a299537ef2c22fd5f9c8140215389cfffa6e4bec487386f8c7b9c26a6b9689daaacafe4349deb6fa56a519929a6d8fcaea08b13888534cb3307e94ab84f8230aaaf0f23ab0d182cba584177216b923c8aa325aa56198cf6e0e7d2acd196e9b784b6c5046c26a8be5f0bc2536e249bcc22395a1e74df177dd31fd2687e50099216c719db7afaa129f85b952861860d0cb47e7257eac5bd9ea0f5e5502fbafe2bbf9ba77f8c3d7a750cd3cfa4d5d9dde49c837af538aa7f124d3d778bec9845c6ef678e45758e431b4078ac4926a9c4219c08503ddacc09b1b91f84b712f630c6a18ba9154e888104dae32e8f76e75bdd7cd36a513646c4fe2bcd5099264a20dd8bf3076184c72aef51fb7f7fa24816d9cf1b5cd74da502d76dec89ed2898db2f44', '1454284801690', '1454284803675'),
  ('5', '2', 'destination', 'dead', '6', E'\\x8f246a65b6e4c74eeaf143905530297132fcf1d831a30a2d23a4bd8045970394e97d957b7a95e0993e8b2b2e2bce3a50d875f90b7e655e7bab02a0470a6cdc48a10e12e7f62ce9178c9e62b412b8d39a9553e81fcfcae5e81b55a99021980a3784509485c10467cebe0833990599424f7f7ea65a6c3c9910820fc9c3051bfd451a49ec20e90a161cd934b2ad24555801a581504555e99a028d5d4bb8b0348c0908f7ab43bef24ad3d3d90182a11f8cd47b0c8c219a080cde2bee7aa923bdfae44ea2ad41c6f735e2322a3ee7d78a6d326e1ad8db5f0515b385da55c3f11a02feec60730b667a12e63ae2e60fa214ceb5f5092ed7cd981c73090fac091536f7de88674c69eec0454f450dc63f1452c16372851f06ce7eebdd9c1e560cdb68fe90cfb1141b3500486c645cfc77be631198b3845449d0d59ae8c7e7ee54f5edca1dcc1428243c5b0de38ec4dd1ac80e39960286a5a41e41a2f695ec97baf59f2c902980a92a9cc4ee9b24b65f5436a84c763232c1a19085526b20d4ca1e4fb803171f27d0d46848c9c1ffc6257369ec2ab8d804348711b42dea8ff557bd895378f8599bd1cdb783c73212d7ba59c78910dd1122e8bfafd9e0c4628b508b96deccde857e0eeb510a13016fa4637a8f5610a40d2f5608c58e68605ebde3c783bb9a745f957123bab91effcd99ce67d7ebf3f1602a48e1bae0c8e81f3a146b09c0dfd60e4a6060b3cb69f9660de40a77d80196b3e86ef837465e0d5a04a3e5d8b1ebaba180ab586b68003fa5d5bb79f9a8644024a4a28fd7266ef30e834acba3cc3df80a668c2613d2e8de1a918871963a19e1d8cf8d46706d81b5cec3ea200308fe7be3f38b3b60787f13f7ec01823754f540a00c24b7fadcf130880817ad84025dc54987f23e31', '1454284801729', '1454284801729'),
  ('6', '2', 'destination', 'retrying', '19', E'\\x8f246a65b6e4c74eaa45a74cfd4546f983ea2e3cd2569400bf264b58f7bbe40c023b5f085598c8a52091a1af160ba5d858dc2a10ce662abaafabfd4094599b9712dc1f9368e72c2a2aa9210dd9035fe390fc9614131397487a9a6160cb65752a88b4b513e36c3bc6f33d0be4f70c13ff0350f9f620bf5142e26c4383dd8d471be4355befb0dce34b8ad62078fa504fe80b1b67e0ac9f7aefe480b3d5499f82c908636f5cdee6ea846689c7cc37d87a5bb95e69f975d509408fb298c1de93a49200b0d4c887aa718b9f395e83ae728abe1decb125b99192265d5158abbb06243b0bfc7c1f06261501f002abef7f1adfffda3ece9d17fbfead2be178452a8f97db78355431998e1a9c92a6eb61c0030ad2e57816189f0cef543561426809e656ac1cebc32ad2ef7ad65f56b324c8cf962ae706dd860895f0df10f36817f6115f6602dbc297649f1299c5aa6d5fce9cb655a07a514482a10b04dfc8ff230624fe14cfd136b83ad0189962a5be27a634f8f9494c5a31910e5658c28805033667cb730b9e54cce8b2a77fd419e00bc18d7f345ff5f6e7646466e315270248d145422783a6136b9c49d66f3ec60b1144f2ca6419ba11f614538ad9c88ad324a19698a4ea8f6e3420091dbb2d6fc8840fd3152480c4007d4356ccf2391e432e75709c64bee04000f24870b80430d692d05824238ca645351e5da4dbc33b1938f199e125f776b928e6f037d389d675e47efcba27d36e15c9550a652c2eb9d1d6c033bb3d84b8d620e0edb7f21e2791f5dc77db5f37db26e01987285adec80fa9dbeeb957bbbae446373ed57468bc3ac8b7828567c3909466b5579cd3854487e73cbfaa4d454fb1ed0410b252b1ebe4750b18f1cbd627796a4b035e00c67cc84437d007a76f69aee38ab31f1b2a25c03c48ffb91ea2d758255c5942708bd3d483137b45a2da11495f5a3086cfb10b6406e10cc6df0668cbbbd94eab', '1454284801757', '1454284803053'),
  ('7', '2', 'destination', 'hanging', '8', E'\\x8f246a65b6e4c74eb47965c6be46eeb612d186f1709d702f149228d4044957697c9b08af56874ce19245d501ef79e019d7acc68b081de95811aaddf3089d51e4f30c2c58a03cf290274496485a7015c204440fb5d4112d3da9baf40ebfc9e9f3afa6134ff210a0597f74933c0e51236a4d0183114f1316dc456bbfb35bb279f77758d16f042fd8fa93e2d64bc39a1c0f1bf4d03971484b276e23d575e1c6d181da3b766cabfdf3cd57f91ca53e1bd31e6efeda04ad41495394fba0d98c3ddb3bfa7ebb360dddd3ac3feb772e9e6319937572deec4e3881d137079bad6c75e902c455b074a9811a6059d9a4cba649918efb2d1c082b54c9b2137643c5fcee1633c865eb702f12fa68ad437901108af68fd42784a3ab04a6c78fac681aaeac5e95548ff371e61303aff1e345e09273574b6b3a047667db377ee266ac85559389b48c80dda662ee3885d8864ee94c2b4181354f014541fdf307275c5fbe08cc73cb6eb5936f1a3b5dbc13a3cd33693cae330e37a190569542581f08cb4de7fe17ef6a1e202f65bb4436ad78140ee99f709f7554c7478e7e4be6bb1b47b66b75cb8e2f61310e324bd8d8a8b694e33643745282b3e597aead3b6a570817db4afd8c3bbc69f9e85875288fc0d0f9be62992d0dafaa7fb7abb664ebeac2a96823762922e0b092998f77ea57c97c841b32273ce14abfe4b09e4547cc68301045d420fbc41e80f5c193f3eb7263a64da8cd0f3474878935a660fe60512313eee9ff6e07c40226aa448de04c9320ab2dfcbec788658e3a923bf7a63f3311ec52558bee4a5b39e7cc66d0b5fe8c13659f5fe68b7c283c1fbfb3f4b8d06a69c4993163eb4dfc8844f0661b318640daf2725ef045e54ffc4a69b19be7369ca35abc21768474d5f9ad04e8a47aa5de44d5b96bb33584', '1454284801804', '1454284801804'),
  ('8', '2', 'destination', 'fifo', '9', E'\\x8f246a65b6e4c74ee6051550e34062f7a520c94a9d935024ba07674f7f8ad710d60107412eed6b6b970f04fd9f33ed8b1f70174341f2121743ba3ebfa32e6985940a27c1c8a48fcdcb8e7813d7cc8da9703de4104ef36e51331c15ab4422f86ac4203e8bb4e0436361ae3a4d53d207ad482631f8064b12752ba3a794a76c46b4de491e690c981048dc0037b58aec9058f7342c56c65a53e4a3726547ce2db13de1298b960bc8ff055261cc82436bd810c058d98600de8b1dd029a99ad8889c7230eae9157c7cb3be3714296ee7ebd01705ffd62b2380b2946afcc36662b165f9709d5b29a5b4b47dfcce62aed57b6d9f916573ef956c5d92578d2d3564f227106b0b4c7ffc82d18808a625e5e29b547d571e0a12bc6fe229297cc30bac87d1eb1c99a293fddede25b9e5a5989130780ab679ca208346844e9695c9db7a3c3af92db74cd8f948e99d744903175b858379abe6fc2c492f8f715c10274bbc8aa5dc620f07e542a4452be09824fe8d8eef0963cd5618006481feb216e5e8ed7038203e4855d7b995b427437b52fa98e6b192da57db87c3f93cbabad752486443281c2f274e33fa416b8ae0fee317dd14204eff856d6911b6803794f3a8780a5798c590803ab8d55357e552a67f243f02e2edd38f35666005b5afb43782dfbb1cbdb774d2f29ea0db8b009045b5c822c32b5a34014ac229f20813ce69333db46a377a15520ad4ee7a6e057afa14c21c5e526166449de791e58e1c9ec26dab2921b63b6464ae69496f6abb783191c9b770d5dfb59938da3167a07ba72b9c41f68ad9c3b788465c9eb1e26c194678ac6b39a2e6fa3ab202c8ab9881f1c6003469c22d5f730134d160a41fcd803daa49a7c14c24375af8ab4a9b9a5d3ab2beeb106dcadb54e30b1051c9e832e282fdd6e0166d41f7ee82c676e3f1aa8d0d9bbee3', '1454284801822', '1454284801822'),
  ('9', '2', 'destination', 'keyed', '20', E'\\x8f246a65b6e4c74ed433e87d2842e372a782d1c3fcf2eb7277a43cd5706890b8d77dadae6527d8b8e7ec784144cc6b1ce30afb8ff590a113711d3056cd1214cfae51414ccfd922b2cd2219df5295a90b557030299088f08bf194cca070e49a0254b995b0949ccea30f83d6a3d2aab89e7a48267ffcab6792a2ce928db5250f435cb9eadbc5d52bc145ae6d356bf84c23fd6246ed30e2569c7015e6151fe646f0ab73fbae4722df236742b9f0ede4a8a4bbe20e54fff2237f04c8e2955a913755f1d05218dcfedd0ce91ac6fc86695524b92c297b3c2b9ba1c3b666143d3141a7054c5835796d4d2395047e5ad084c134080256f69062990cbc44e4535f655cd64ce701f82db4f8ed85c6fc06781f6f0450cd1b20c553be098a31fc24bc48de5995257f820e83bd81ff56ed19b98a62a5fa361e0df01fd665418d91d984fb9756ac5321bfa8511c37f9918c50484f9b080b5bf1b555a0b870c55a989b91247fc33a93a12ce109b1e39183e0afa89e6e7637afd55ee53b4ee42ca7c86552fabd0ec84ded7acae9dd9b45780cd774f645f46e03d347a7b1d7945ccc12bfc5ee612616261d30d1d906f29159d9ff31d711b38d7260a38d8c57f119e9d3449c891becaa949b286faded8159453394aa77995b7c8f990dc05c0850e306357b44d654d754bbfc2b929930497e7f857df440f1120bcc2bdbcc057ffd11eba8e287f37d0616c4cc39297469a1cad764d119e26ec698ad8adfe3d9a6502b71259dba700732f1849c3862fa1a816f50ba1b9c56f9629c236cc1604d724c4c0699a3dfc7093fcf388eb6a57a5c119bebd9c47dbf01d5774aba08fdf9129da890f7260863fc981535d9ea94bd4f7288819d70648a629321722382e94bb5abfbc16d4ad8459a73a7e22b826b9ff5b85b3ce85955d16d33ec36d9ddbb03cb369e7446de72d7f72915f32ddc2cc9ebc3ae4aad83c914fa648a0e51385e3c04d2414b917438cb6373e1333582cbab3aa7fa84ec5c', '1454284801839', '1454284803208'),
  ('10', '2', 'destination', 'paused', '15', E'\\x8f246a65b6e4c74e60e868ffbce5d319d1e8dc2b617650f5327750405cb1de69ca783a1f8d273c9286cd578fb1d6b7bf43d5f0a0c141ee3c4bce42e86bcbf3457b2c2be126657bf8dda932f3ddd40fc2869a779b6bad343afa0ea9c49969dee7273fdc4a57cd80fd5dc2773efbbc9476cd622a6212ecae4d14e1aeea5f0f4b746f04152fe97631b35e138ad91d26065d5269c839f39a8696bacaa9d0bc554db0e7486c29692cbe451661cd8b23b9f129d11f1df3e699eb9fb9a91a5d9323c6be44d1bedf7b8090d24887eb2b187a890f823f109ca350770a93a7b2b2cd2e712fb25dfbdca2a8f399c8327ae558eb1d88b45471a27f459cba0730e45feab3ba84bd38a8af2d668e4cb07934821c7e2b14eddec94273b20a1cf7037a4f5c6132951d59d323a97b39cf7912233ccf603faa63e5059ce35730edecbe4c401a56ab7303ce6d8f9a4e32308820d9c8eb6d780096f6e703413624059656e1f5a2a0c6c954398c0b7208c5ae406290101badf61e2d2d5ddf31155bfe8b0c0306b575d9d0bb497737692dc28ec26b29a351b861e5028a9c4adde5933b352e5a24d29963beef9e71637bd73ce62f98d5dfed160250dd755161e6948d0ddfa051f6f31f28feed54503e7b387138b2f2e196cc106837b0a085b1f4941d55f1fcef093d108c6d7c71f25ec12e8337f0707fb688327c2ba1a0a968ddbd3adf1954e0310faed7c8eae466974770b2ca5e371a7e6e5533258d2ad3e7521b6c60dcc1acd87efd504b54846ced27c12049c034b92eb129423e2c9e1e181ac08b11df681f47fca083e36d3833f031c57d913812125eb30a3bde95f3f8040a2b22525a750edec96395cca9c40c112f3cacfd82ed92a178fab3342671718c8e72e43640b4c92e7c719f4741e605d7c60d89f7f45364c967b12af3b204ac5bd0bdc188060dad5ff3330a142b0be1732d368f61885d30a46204afd6a8b1698d92ee2cb722dcc4a9c005830713cde9ffd0aa69c4046d3afdaff483bce98a18bd53b32caf815b780d', '1454284801862', '1454284801943'),
  ('11', '2', 'destination', 'limited', '12', E'\\x8f246a65b6e4c74ed3aa5cf0bd285cea87757074afe88247a7eed3a1d308549c58a237834bf569627f108b2f4594ad6c05d176b55c7893d55afaf5acbddabdc27b1a5dc72c075a3407a4af8e830f7ca3782815e22624b4c7feb2b501cdaf4efd0cdc42971767f8338a211c364050a8fd24709d1c822a9412914d657fa54bb69e6ebb0c298962a8e8d72eec12108e292290156933e8beeee99d4970897e0043dc2b685d4e2d1f29aa619fcc10c56991ab890c19c0962ab4913ec951292463d0f0b9b94726328e8f45e8fd8623ed8ed59ff424037e483affd6fa531af0aba1470fa950df39453d7b91cb98a0f0cc60f524f628afdb1c3fec254a142f118ddabab04cabec86bfe2cdb42ca51f75ad4612554bee9e246e87b2bbbfd078ec01efe39488ec8aa89f3ce7b709360930e418b3367c50296c5364c198f9da4a0824e72ccdbd3c73dd83e2a4cc324f2c3db5dcad2148d743a30db856536ffdfa5a53438c7210ef461182fd6542126ffb6066763d33b5094a0363c9ba69306de49b8a70a0cf70ec1da5b0bf01ae542d7232910a008f7f4894bdd4580d281638d1a0b321c5a84ceff31d1da972037860b9d587ff39a6981bdd638b95c77a6184dc08a51124444fbd85ba6ae2b5966549ed452ebd52a07d11933faa43e5e16fdc56f0ec159bf7c5f23a3048e81a2ed9de8bb8520486282cd12fcb3a542f708f891be94938a8437b6abb8c52b73a30b6f5dcbd46c448e6680a3405641a0bf4897f0ec2f27a6f4a800c56f5fada66d536f820431a942baecbc4b4da4863eaf9b01fa4d85c5595a149ca56108bf906f91318c310c25cbe6836d8277011ef4b4f47e6bbea0fbd760ea8b3a106c981d36b2ef15fac05ae22a8ca19745561c9c97d3229e0613fd8b35dc73803e0035216d06c8e412bab3b7bf15d4fcf9c0bba9a7513880e28af40f6ac354ff8', '1454284801881', '1454284801881'),
  ('12', '2', 'destination', 'disabled', '13', E'\\x8f246a65b6e4c74ebd6aef8054f84e31efea2c58020d989fdb8b1a1360bf04de8f9064f0095065f9c6a3658cde6c8e2d12e30dd4797276c86564e59d006e4d9da96431a676ca3d8f3e66e783a0f526a14b354a8233cd626142e68708e6fce7f9f4b19281ca72cd240c3941046c4a459c0a9ae874d6cadafaf3c484b9088703da7f9ef3081258b6d2d2566693f80e2b846e1ff13e0816d2bcd66ee015066a6a36ac33aa20f4d51cc2d82a54b039ea41b8ded29a4f11960bfb1ea881fe459ffb4f631a21383175e081ff2a16f9f2a6e794d1c1d54e1b4a4ebd97ce573bb0e5439a9960d6e015625df9960ac79422c466b6e7fdf2f6030e9e3e138cefa5426ab31bde8673b09bd4f6be2b4ac87089bef2f9c4dc413f7f666c88f4199583ddea5ececac4d85a866e4895def3640f1fdc4c2548c327867de96b56f2091054882b72afe76fada6bfc886183319d4895b2aa760009a038963a48888bde75f2bfb085f0953576c2c381ecf213bbb4eead261a0690a13e48fd5af23d55081b260a8367963a119a466e668fb2613dda8f05448f97cbcb990c178a04df4721949d999154705267990262d0b3cc56a0a83a17c023897095530c0738ab2546f82933365fc04190fcc646e9e23d58ddd259560aadb797c86b7c066f47148f66d0d224afdadb45b67b2def4eba142e1303810f4475eab1b9ee7c104afb1f6de2dc40bdf45fa340401f600d2d0002f9b6010d44c059b1833f124b5f9badbad635dd872747215293e6a1025a85df81f7c0a2ab85d6481ba264a8561f4e17b4dbb43e5680fc0bef6f6aa95a7f3036ee482c734debc8c06a2d9d64edbac57a3e64e6f78c0fd12f9d0289982f1ff788c31d78e2e5c94a1ba56811dffc34230253d5773126d8c2b0f531b2211085ba1e6147ff38bf9faba06371618f3', '1454284801907', '1454284801907'),
  ('13', '2', 'destination', 'deleted', '18', NULL, '1454284801925', '1454284802749'),
  ('14', '2', 'alert-channel', 'hook', '16', E'\\x8f246a65b6e4c74ed875e3529ad4830576e31d9890d3296fce3c0e0798399270a480c3496da4351e39b522058a6b0cfdf44f4b116f6de3ef3502d9f6714a0cc452940930bf289926711293b22e6415a2641af16c8398309276481773ca4ac3884ddc99d1d624a9a1e6c5d6e8bbce8d35a4ffa5773b0582ee3e58662e6972d6b3ff3600ecd2ceb4fe0f87c8e572d23cf5f2b9c253514acc67a328bf7af5fce1f3bf2d1a9a83ce179dc69b201441a59a7e0e4d00edb53a0beffddb5c80675618ac4e5a3e0f3c884f141ae039bf3a7388e6151fd2bb17999a701f65e5bf52f238f743670f6c', '1454284801963', '1454284801963'),
  ('15', '2', 'monitor', 'site', '17', E'\\x8f246a65b6e4c74e8acc3f0d8e6b5077e098846d1e0a8ea3d5a7fe74aa8632ef2854a655ceadf4bdebda9ac82ab0cfc3161fb05bddbe5b93f515500c7ca4e032c3be6d06b6a1b8e93049fbfc7cad6052f145d42a368298eee6ae4c2a805ac137e2c04bd339eed6231f085d5cce22f0e8fc6db1117d026bd9cedc042dee8c2da7beec9707ea349bc20c63489137f44cf24364395ebf86c8350656af1210b4ff2e26f23326f945d1299e48bd8d7033181222557d6f82a7eb500b285c275110cf022eafccdc1f35af6560f3ab05b08f7fcf7f488eb085f7e23cf56e4e682defee082fd99f10bdc35a31d2e4b1e68d6b52de94ab9d41d86892396f0b36fdc917e90a', '1454284801989', '1454284801989'),
  ('16', '2', 'key', 'key_01man3ynd4f22rp0k6qz76k7qm', '22', E'\\x8f246a65b6e4c74ef9fc57cfa7f6ef8add80f32fdc2cac152cae41979b124807bf0d7560e0a3918670127c6862e27c359b2368627fb204ec2f6a7fb5352295a3b8bcb50d5e94aa26f1c3972c99a7bf22aab0e422bfb3751bb3d13b75b8a52009fcfa2e6b66ab5cf59de003829e3991bbf580554c7c07ef67e8d4203e81a4eae97901eb38bcd5619d570080e6c17e675039ae6d311c0626e41a6ebde1208c1d1b2af0ab5510eaa88078bac3', '1454284803711', '1454284803711'),
  ('17', '2', 'key', 'key_01man3yndsf22rp0kpzf3bt34j', '24', NULL, '1454284803728', '1454284803743'),
  ('18', '0', 'project', 'acme', '25', E'\\x8f246a65b6e4c74e923076415b867391a00d05ff04e7edef69cb6e38f18237df7287f6225d752b1da0de94f1c247dcae0ee68065bbd0d8e60f304504805c171a2ddc222f965e', '1454284803765', '1454284803765'),
  ('19', '18', 'key', 'key_01man3ynfkf22rp0mjj5k70mqx', '26', E'\\x8f246a65b6e4c74ee65c0be845acfab5dbc7373a8ef36d7eca8143c7d9e4399e24dcbcfd3437549bfdf8011b08ed785b028657e8b6f6094bab5316d1e34a4710b4034626ef8424e3ded55b96212609517e0aeb50b5789269b6bc4ad2836df9d5535f08a0264d71acb1c98b46a14caf17b88d26ef0915a350901c3a0b93dade74487926982d4080b66bb29dd747dfe4972fd9aa1f63bb25c37b546672f165b86a02d7203a72773b50b518', '1454284803789', '1454284803789'),
  ('20', '18', 'source', 'stripe', '27', E'\\x8f246a65b6e4c74eda8987787cedd667e9cd1ad4e92e213a8359214a1119b285cf3c9e8ffd88032bf1f9a690b8af928d90bb085ca2d04b04a483eefb16c808239261d2d7d99f8855b0509c813002441460471690fe2ed30aca809fff3d6e973d51cb2d73f889969cea8aeefcd5ef041b5c0483ea9b1d005e9e4ff3a978ad2fb58994a86e36ab414ab32c5bc5ed3c7fe500504e4ce9cafcc6ed8b2cd93ff29791c7a3e37b8b808d5eed1f31f0d40ff6b210c35f4a8e5fc63013d7cdd3bd9676ab3af727561ef184f2241cf47a2b4d7fcddd23bedff5db8f8445794bb226ab737400b4e56214616f8a379ea38ea528ad0be95b36d53f2829a59ddf92091a19a8be84266a84ce99698bec50592a5499043be2269da429f0c77fa007a9488047', '1454284803805', '1454284803805'),
  ('21', '2', 'listener', 'stripe', '28', E'\\x8f246a65b6e4c74ea95e88c40a061092e4b043eed2090f9aa3c75139105dac9a05b86d3009f2b442a0e2fd6e047b1d8ce2c185e052923970c7690b12ca27f0e2f5fbc2253dcc7e5d9baf078f525d62a4b9cc8062309111a79dcae36be9390c3c6953e4', '1454284803846', '1454284803846');

delete from "routing_rules";
insert into "routing_rules" ("project_id", "destination", "revision", "rules") values
  ('2', 'well', '5', '{"sources":["stripe"],"eventTypes":["well.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'dead', '6', '{"sources":["stripe"],"eventTypes":["dead.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'retrying', '7', '{"sources":["stripe"],"eventTypes":["retrying.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'hanging', '8', '{"sources":["stripe"],"eventTypes":["hanging.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'fifo', '9', '{"sources":["stripe"],"eventTypes":["fifo.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'keyed', '10', '{"sources":["stripe"],"eventTypes":["keyed.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'paused', '11', '{"sources":["stripe"],"eventTypes":["*paused.*","v2.*"],"payload":"both","deriveThin":true,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'limited', '12', '{"sources":["stripe"],"eventTypes":["limited.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'disabled', '13', '{"sources":["stripe"],"eventTypes":["disabled.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'deleted', '14', '{"sources":["stripe"],"eventTypes":["deleted.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  ('2', 'deleted', '18', NULL);

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  ('2', 'evt_recovered', 'stripe', 'ev_01man3ynnxf22rp0phbwapn30m', '1454284803987'),
  ('2', 'evt_well', 'stripe', 'ev_01man3ykr5f22rp04gpztsctfw', '1454284802011'),
  ('2', 'evt_erased', 'stripe', 'ev_01man3yky5f22rp062jekvx7db', '1454284802203'),
  ('2', 'evt_unmatched', 'stripe', 'ev_01man3ym1wf22rp06rqaqfqdwk', '1454284802321'),
  ('2', 'evt_discarded', 'stripe', 'ev_01man3ym27f22rp07790nfd5eq', '1454284802333'),
  ('2', 'evt_dead', 'stripe', 'ev_01man3ym7kf22rp07z3qshfn81', '1454284802505'),
  ('2', 'evt_retrying', 'stripe', 'ev_01man3ym95f22rp08ehbjpnpcz', '1454284802555'),
  ('2', 'evt_hanging', 'stripe', 'ev_01man3ymaef22rp08xsdes088d', '1454284802596'),
  ('2', 'evt_paused', 'stripe', 'ev_01man3ymbrf22rp09db0jv2e2c', '1454284802638'),
  ('2', 'evt_limited', 'stripe', 'ev_01man3ymcyf22rp0a0r29ghe1g', '1454284802676'),
  ('2', 'evt_disabled', 'stripe', 'ev_01man3ymdbf22rp0ag6p7b1h5m', '1454284802689'),
  ('2', 'evt_deleted', 'stripe', 'ev_01man3ymdzf22rp0b3n36sn1ms', '1454284802709'),
  ('2', 'evt_thin', 'stripe', 'ev_01man3ymegf22rp0bgk2rjzmg2', '1454284802726'),
  ('2', 'evt_fifo_1', 'stripe', 'ev_01man3ymj2f22rp0cfefm541kt', '1454284802840'),
  ('2', 'evt_fifo_2', 'stripe', 'ev_01man3ymjpf22rp0cwdztbtjbd', '1454284802860'),
  ('2', 'evt_fifo_3', 'stripe', 'ev_01man3ymk9f22rp0d8y61kzyfp', '1454284802879'),
  ('2', 'evt_keyed_new', 'stripe', 'ev_01man3ymskf22rp0e6k9rbty60', '1454284803081'),
  ('2', 'evt_keyed_stale', 'stripe', 'ev_01man3ymvff22rp0eh5hv8d8s1', '1454284803141'),
  ('2', 'evt_keyed_2', 'stripe', 'ev_01man3ymy1f22rp0f93qv1ycae', '1454284803223'),
  ('2', 'evt_keyed_1', 'stripe', 'ev_01man3ymycf22rp0fvk6mnkmwp', '1454284803234'),
  ('2', 'evt_keyed_late', 'stripe', 'ev_01man3ymysf22rp0gc5qnzt4dd', '1454284803247'),
  ('2', 'evt_FQNuqNQj0aJX3mnb4ZRnwgv9', 'stripe', 'ev_01man3yn6yf22rp0gtxjq5erq9', '1454284803508'),
  ('2', 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01man3yn7yf22rp0h2w36706a2', '1454284803540'),
  ('2', 'evt_pruned', 'stripe', 'ev_01man3yk00f22rp0164xdnkcp4', '1451606401237'),
  ('18', 'evt_well', 'stripe', 'ev_01man3ynh7f22rp0n8rcg2wx74', '1454284803837');

delete from "sessions";

delete from "shares";
insert into "shares" ("id", "project_id", "destination_id", "node_id", "slots") values
  ('1', '2', '4', '2', '32'),
  ('2', '2', '5', '2', '32'),
  ('3', '2', '6', '2', '32'),
  ('4', '2', '7', '2', '32'),
  ('5', '2', '11', '2', '32'),
  ('6', '2', '12', '2', '32'),
  ('7', '2', '8', '2', '32'),
  ('8', '2', '9', '2', '32');

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  ('2', '2', '11', '1454284802734', '1'),
  ('3', '2', '11', '1454284803686', '1');

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/20', '18', '1454284803837'),
  ('heard/3', '2', '1454284803987'),
  ('monitor/15', '2', '{"revision":17,"health":"up","since":"2016-02-01T00:00:02.013Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:02.013Z","durationMs":16,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', '2', '{"observed":{"until":1454284803947,"firstAt":1454284802011,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284803864,"at":1454284802011},"gap":null,"cursors":{"snapshot/self":1454284802011,"thin/self":1454284802011,"snapshot/acct_1":1454284802011},"reads":{"16832":3},"paidUntil":1454026719951,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285920041,"ranAt":1454284804041,"agreedAt":1454284804041,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}');

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  ('2', '3600000', 'destination', 'paused', '1454284800000', '{"backlog":3,"backlogAgeMs":361641}'),
  ('2', '3600000', 'source', 'stripe', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'payment_intent.succeeded', '1451606400000', '{"events":1}'),
  ('2', '60000', 'all', '', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":72,"deliveryMsSum":319,"backlog":11,"backlogAgeMs":121611,"handlerMs":{"7":3,"8":4,"10":2,"13":1,"16":2},"deliveryMs":{"13":1,"16":1,"19":1,"22":1,"23":1,"24":3}}'),
  ('2', '60000', 'destination', 'retrying', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"backlog":1,"backlogAgeMs":121611,"handlerMs":{"8":1}}'),
  ('2', '60000', 'destination', 'hanging', '1454284920000', '{"backlog":1,"backlogAgeMs":121570}'),
  ('2', '60000', 'destination', 'fifo', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"backlog":3,"backlogAgeMs":121326,"handlerMs":{"8":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":42,"backlog":3,"backlogAgeMs":120943,"handlerMs":{"7":1},"deliveryMs":{"22":1}}'),
  ('2', '60000', 'destination', 'paused', '1454284920000', '{"backlog":3,"backlogAgeMs":121528}'),
  ('2', '60000', 'source', 'stripe', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":72,"deliveryMsSum":319,"handlerMs":{"7":3,"8":4,"10":2,"13":1,"16":2},"deliveryMs":{"13":1,"16":1,"19":1,"22":1,"23":1,"24":3}}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":22,"deliveryMsSum":142,"handlerMs":{"8":2,"10":1,"13":1},"deliveryMs":{"13":1,"19":1,"23":1,"24":1}}'),
  ('2', '60000', 'destination', 'well', '1454284920000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":27,"deliveryMsSum":158,"handlerMs":{"8":2,"10":2,"13":1},"deliveryMs":{"13":1,"16":1,"19":1,"23":1,"24":1}}'),
  ('2', '60000', 'eventType', 'nobody.cares', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'dead.paid', '1454284920000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":17,"handlerMs":{"7":1,"16":1}}'),
  ('2', '60000', 'destination', 'dead', '1454284920000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":17,"handlerMs":{"7":1,"16":1}}'),
  ('2', '60000', 'eventType', 'retrying.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"handlerMs":{"8":1}}'),
  ('2', '60000', 'eventType', 'hanging.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'paused.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284920000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":119,"handlerMs":{"7":1,"16":1},"deliveryMs":{"24":2}}'),
  ('2', '60000', 'eventType', 'disabled.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'deleted.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'destination', 'limited', '1454284920000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":119,"handlerMs":{"7":1,"16":1},"deliveryMs":{"24":2}}'),
  ('2', '60000', 'eventType', 'v2.core.account[requirements].updated', '1454284920000', '{"events":1}'),
  ('2', '60000', 'destination', 'disabled', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'fifo.paid', '1454284920000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"handlerMs":{"8":1}}'),
  ('2', '60000', 'eventType', 'keyed.updated', '1454284920000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":42,"handlerMs":{"7":1},"deliveryMs":{"22":1}}'),
  ('2', '60000', 'eventType', 'balance.available', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.published', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":5,"deliveryMsSum":16,"handlerMs":{"10":1},"deliveryMs":{"16":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454285160000', '{"backlog":3,"backlogAgeMs":361056}'),
  ('2', '60000', 'destination', 'paused', '1454285160000', '{"backlog":3,"backlogAgeMs":361641}'),
  ('2', '3600000', 'all', '', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":72,"deliveryMsSum":319,"backlog":11,"backlogAgeMs":361724,"handlerMs":{"7":3,"8":4,"10":2,"13":1,"16":2},"deliveryMs":{"13":1,"16":1,"19":1,"22":1,"23":1,"24":3}}'),
  ('2', '3600000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"backlog":3,"backlogAgeMs":361439,"handlerMs":{"8":1}}'),
  ('2', '3600000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":42,"backlog":3,"backlogAgeMs":361056,"handlerMs":{"7":1},"deliveryMs":{"22":1}}'),
  ('2', '3600000', 'all', '', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'source', 'stripe', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":72,"deliveryMsSum":319,"handlerMs":{"7":3,"8":4,"10":2,"13":1,"16":2},"deliveryMs":{"13":1,"16":1,"19":1,"22":1,"23":1,"24":3}}'),
  ('2', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":22,"deliveryMsSum":142,"handlerMs":{"8":2,"10":1,"13":1},"deliveryMs":{"13":1,"19":1,"23":1,"24":1}}'),
  ('2', '3600000', 'destination', 'well', '1454284800000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":27,"deliveryMsSum":158,"handlerMs":{"8":2,"10":2,"13":1},"deliveryMs":{"13":1,"16":1,"19":1,"23":1,"24":1}}'),
  ('2', '3600000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"backlog":1,"backlogAgeMs":361724,"handlerMs":{"8":1}}'),
  ('2', '3600000', 'destination', 'hanging', '1454284800000', '{"backlog":1,"backlogAgeMs":361683}'),
  ('2', '3600000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":17,"handlerMs":{"7":1,"16":1}}'),
  ('2', '3600000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":17,"handlerMs":{"7":1,"16":1}}'),
  ('2', '3600000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"handlerMs":{"8":1}}'),
  ('2', '3600000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":119,"handlerMs":{"7":1,"16":1},"deliveryMs":{"24":2}}'),
  ('2', '3600000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'limited', '1454284800000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":119,"handlerMs":{"7":1,"16":1},"deliveryMs":{"24":2}}'),
  ('2', '3600000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"handlerMs":{"8":1}}'),
  ('2', '3600000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":42,"handlerMs":{"7":1},"deliveryMs":{"22":1}}'),
  ('2', '3600000', 'eventType', 'balance.available', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'well.published', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":5,"deliveryMsSum":16,"handlerMs":{"10":1},"deliveryMs":{"16":1}}'),
  ('2', '60000', 'all', '', '1454285040000', '{"backlog":11,"backlogAgeMs":241697}'),
  ('2', '60000', 'destination', 'retrying', '1454285040000', '{"backlog":1,"backlogAgeMs":241697}'),
  ('2', '60000', 'destination', 'hanging', '1454285040000', '{"backlog":1,"backlogAgeMs":241656}'),
  ('2', '60000', 'destination', 'fifo', '1454285040000', '{"backlog":3,"backlogAgeMs":241412}'),
  ('2', '60000', 'destination', 'keyed', '1454285040000', '{"backlog":3,"backlogAgeMs":241029}'),
  ('2', '60000', 'destination', 'paused', '1454285040000', '{"backlog":3,"backlogAgeMs":241614}'),
  ('2', '60000', 'all', '', '1454285160000', '{"backlog":11,"backlogAgeMs":361724}'),
  ('2', '60000', 'destination', 'retrying', '1454285160000', '{"backlog":1,"backlogAgeMs":361724}'),
  ('2', '60000', 'destination', 'hanging', '1454285160000', '{"backlog":1,"backlogAgeMs":361683}'),
  ('2', '60000', 'destination', 'fifo', '1454285160000', '{"backlog":3,"backlogAgeMs":361439}'),
  ('18', '60000', 'all', '', '1454284920000', '{"events":1}'),
  ('18', '60000', 'source', 'stripe', '1454284920000', '{"events":1}'),
  ('18', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1}'),
  ('18', '3600000', 'all', '', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'source', 'stripe', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":1}');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  ('6', '2', E'\\x000000877e8382ca26dc2b3a4dd9bd49e2b8331a5ff4f9b207c389ed779b248e4af288d007a7f238b8c5dcac20c3404b75903a747bc044');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('probe', '838ff239-ba01-47e4-a3ca-90430d17ca6b', '1798152620440'),
  ('prune', '838ff239-ba01-47e4-a3ca-90430d17ca6b', '1798152620029'),
  ('reconcile', '838ff239-ba01-47e4-a3ca-90430d17ca6b', '1798152622337'),
  ('watch', '838ff239-ba01-47e4-a3ca-90430d17ca6b', '1798152622598');

select setval('alerts_seq_seq', 6);
select setval('audit_seq_seq', 37);
select setval('deliveries_seq_seq', 24);
select setval('events_seq_seq', 25);
select setval('incidents_seq_seq', 5);
select setval('jobs_seq_seq', 4);
select setval('nodes_id_seq', 2);
select setval('probes_seq_seq', 1);
select setval('rejections_seq_seq', 1);
select setval('resources_id_seq', 21);
select setval('shares_id_seq', 8);
select setval('spends_seq_seq', 3);

update nodes set expires_at = 0;
update turns set expires_at = 0;
