delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  ('1', '2', '14', E'{"id":"alert_01man0bsnrf69s2cq6pbh7bfj0","type":"incident.opened","project":"default","incident":{"id":"inc_01man0bsnqf69s2cpyhjdqtmqd","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.372Z","openedAt":"2016-02-01T00:02:03.906Z","resolvedAt":null,"summary":"\\"dead\\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', '0', NULL, '1454284923906', '1454284923906'),
  ('2', '2', '14', E'{"id":"alert_01man0bsnsf69s2cqpw21yf443","type":"incident.opened","project":"default","incident":{"id":"inc_01man0bsnsf69s2cqbebq8kbg1","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.595Z","openedAt":"2016-02-01T00:02:03.906Z","resolvedAt":null,"summary":"\\"disabled\\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', '0', NULL, '1454284923906', '1454284923906'),
  ('3', '2', '14', E'{"id":"alert_01man0bsntf69s2cr5cfksydb3","type":"incident.opened","project":"default","incident":{"id":"inc_01man0bsntf69s2cqs65jcb748","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:03.727Z","openedAt":"2016-02-01T00:02:03.906Z","resolvedAt":null,"summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454284923906', '1454284923906'),
  ('4', '2', '14', E'{"id":"alert_01man0bsnvf69s2crpemfzv9y4","type":"incident.opened","project":"default","incident":{"id":"inc_01man0bsntf69s2crb9xcggp06","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.218Z","openedAt":"2016-02-01T00:02:03.906Z","resolvedAt":null,"summary":"Every attempt to \\"dead\\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', '0', NULL, '1454284923906', '1454284923906'),
  ('5', '2', '14', E'{"id":"alert_01man0bsnvf69s2cs295fmbpgy","type":"incident.opened","project":"default","incident":{"id":"inc_01man0bsnvf69s2crv039gsw1n","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.731Z","openedAt":"2016-02-01T00:02:03.906Z","resolvedAt":null,"summary":"\\"fifo\\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \\"concurrency\\" or \\"rateLimit\\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \\"deliver\\" is running."}}', '0', NULL, '1454284923906', '1454284923906'),
  ('6', '2', '14', E'{"id":"alert_01man0bsqkf69s2csk6rarjqxn","type":"incident.resolved","project":"default","incident":{"id":"inc_01man0bsntf69s2cqs65jcb748","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:03.727Z","openedAt":"2016-02-01T00:02:03.906Z","resolvedAt":"2016-02-01T00:06:03.996Z","summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454285163996', '1454285163996');

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  ('1', 'aud_01man0bps4f69s2byvqq299816', '2', '1451606400976', 'startup', 'source.create', 'stripe', NULL, NULL),
  ('2', 'aud_01man0bpx9f69s2bz59x829rbv', '2', '1451606401101', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', NULL),
  ('3', 'aud_01man0bq8pf69s2bznrsn4p6r0', '2', '1454284801434', 'HOOKLEDGER_API_KEY', 'destination.create', 'well', NULL, NULL),
  ('4', 'aud_01man0bqazf69s2bzz9fk6vbts', '2', '1454284801524', 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', NULL, NULL),
  ('5', 'aud_01man0bqe0f69s2c05cj8d79nf', '2', '1454284801623', 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', NULL, NULL),
  ('6', 'aud_01man0bqekf69s2c0ffat2vya8', '2', '1454284801667', 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', NULL, NULL),
  ('7', 'aud_01man0bqf2f69s2c0kj7vta704', '2', '1454284801681', 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', NULL, NULL),
  ('8', 'aud_01man0bqfpf69s2c0s5gea70t7', '2', '1454284801701', 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', NULL, NULL),
  ('9', 'aud_01man0bqg6f69s2c17bky41mq9', '2', '1454284801718', 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', NULL, NULL),
  ('10', 'aud_01man0bqgnf69s2c19444sj6m7', '2', '1454284801732', 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', NULL, NULL),
  ('11', 'aud_01man0bqh7f69s2c1h3yyc0e1s', '2', '1454284801747', 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', NULL, NULL),
  ('12', 'aud_01man0bqhtf69s2c1yjewbmsha', '2', '1454284801767', 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', NULL, NULL),
  ('13', 'aud_01man0bqjkf69s2c241xsjfsnv', '2', '1454284801791', 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', NULL),
  ('14', 'aud_01man0bqkaf69s2c28vt8este4', '2', '1454284801816', 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', NULL, NULL),
  ('15', 'aud_01man0bqkxf69s2c2jv0zpresw', '2', '1454284801838', 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', NULL, NULL),
  ('16', 'aud_01man0bqs8f69s2c47csstprtw', '2', '1454284802012', 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01man0bqmhf69s2c30ev6sdxpy', 'dlv_01man0bqs3f69s2c3tsvbavgaw', NULL),
  ('17', 'aud_01man0bqw7f69s2c4yhj26dx1j', '2', '1454284802102', 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', NULL, NULL),
  ('18', 'aud_01man0br2xf69s2c5r68jmx91j', '2', '1454284802320', 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01man0bqyaf69s2c5pmga364r3', NULL, NULL),
  ('19', 'aud_01man0brcpf69s2cafy8z9tpjt', '2', '1454284802622', 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', NULL, NULL),
  ('20', 'aud_01man0brkdf69s2cc18qqgg33x', '2', '1454284802843', 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', NULL),
  ('21', 'aud_01man0brtbf69s2cdc3pyw25ch', '2', '1454284803067', 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', NULL),
  ('22', 'aud_01man0bs42f69s2cg5af2r90wj', '2', '1454284803381', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man0bs3yf69s2cfv7cj5q44t', '1 matched', NULL),
  ('23', 'aud_01man0bs69f69s2cgxcsrqgkd8', '2', '1454284803448', 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', NULL),
  ('24', 'aud_01man0bs7cf69s2chjfss87rnv', '2', '1454284803486', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man0bs78f69s2ch8zjzhvnz8', 'read', NULL),
  ('25', 'aud_01man0bs84f69s2cj0gs5b2hzc', '2', '1454284803510', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man0bs7vf69s2chz6y90kj15', 'admin', NULL),
  ('26', 'aud_01man0bs8ff69s2cjat7asmvzk', '2', '1454284803522', 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01man0bs7vf69s2chz6y90kj15', NULL, NULL),
  ('27', 'aud_01man0bs8xf69s2cjhy30ez0x3', '2', '1454284803535', 'HOOKLEDGER_API_KEY', 'project.create', 'acme', NULL, NULL),
  ('28', 'aud_01man0bs98f69s2ck2d47smsm7', '18', '1454284803547', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man0bs96f69s2cjxvxgjq7f7', 'admin', NULL),
  ('29', 'aud_01man0bsa0f69s2ck87gr6vnqe', '18', '1454284803570', 'key_01man0bs96f69s2cjxvxgjq7f7', 'source.create', 'stripe', NULL, NULL),
  ('30', 'aud_01man0bsayf69s2ckwc626d1xe', '2', '1454284803599', 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', NULL, NULL),
  ('31', 'aud_01man0bsbaf69s2cm76q90gd5n', '2', '1454284803611', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', NULL),
  ('32', 'aud_01man0bsbvf69s2cmh85p2x0ea', '2', '1454284803631', 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01man0bsbrf69s2cmf428bjsvp', 'stripe', NULL),
  ('33', 'aud_01man0bshhf69s2cnkbtz00vx1', '2', '1454284803812', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man0bshff69s2cne9mv9bzz4', '1 matched', NULL),
  ('34', 'aud_01man0bshpf69s2cns2rn9mmep', '2', '1454284803818', 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01man0bshff69s2cne9mv9bzz4', '0 of 1 done', NULL),
  ('35', 'aud_01man0bshzf69s2cp80ewmwvwd', '2', '1454284803826', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man0bshwf69s2cp2qbehvdjk', '1 matched', NULL),
  ('36', 'aud_01man0bsk9f69s2cph380z6y66', '2', '1454284803866', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL),
  ('37', 'aud_01man0bsp2f69s2csfdtf27a4y', '2', '1454284923955', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL);

delete from "backlog_tasks";

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('probe', '0', NULL),
  ('revision', '31', NULL);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  ('1', 'dlv_01man0bqmhf69s2c30ev6sdxpy', '2', '2', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801860', '1454284801929', '4', NULL),
  ('2', 'dlv_01man0bqs3f69s2c3tsvbavgaw', '2', '2', 'well', 'delivered', NULL, '200', '1', 'dlv_01man0bqmhf69s2c30ev6sdxpy', '0', '1', '0', '1454284801998', '1454284802036', '4', NULL),
  ('3', 'dlv_01man0bqshf69s2c4jfp2ermzx', '2', '3', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802021', '1454284802042', '4', NULL),
  ('4', 'dlv_01man0bqyaf69s2c5pmga364r3', '2', '5', 'dead', 'discarded', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802173', '1454284802300', '5', NULL),
  ('5', 'dlv_01man0br3df69s2c6cbvw7yq4m', '2', '6', 'dead', 'failed', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802336', '1454284802372', '5', NULL),
  ('6', 'dlv_01man0br4af69s2c6zyzy8pgyj', '2', '7', 'retrying', 'pending', 'server_error', '500', '1', NULL, '0', '2', '0', '1454284802366', NULL, '6', NULL),
  ('7', 'dlv_01man0br5jf69s2c7efwnb91tf', '2', '8', 'hanging', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802406', NULL, '7', NULL),
  ('8', 'dlv_01man0br6kf69s2c7ycwafhtjt', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802439', NULL, '10', NULL),
  ('9', 'dlv_01man0br6kf69s2c81caqmv78z', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '1', '1454284802439', NULL, '10', NULL),
  ('10', 'dlv_01man0br81f69s2c8jnft51qck', '2', '10', 'limited', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802485', '1454284802580', '11', NULL),
  ('11', 'dlv_01man0br8rf69s2c908c05xnvj', '2', '11', 'disabled', 'failed', 'destination_disabled', NULL, '1', NULL, '0', '0', '0', '1454284802508', '1454284802595', '12', NULL),
  ('12', 'dlv_01man0br9qf69s2c9ggrqngsy1', '2', '12', 'deleted', 'discarded', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802539', '1454284802659', '13', NULL),
  ('13', 'dlv_01man0brakf69s2ca3hf14hgv6', '2', '13', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802567', NULL, '10', NULL),
  ('14', 'dlv_01man0bredf69s2catzhbwsxrj', '2', '14', 'fifo', 'pending', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802689', NULL, '8', NULL),
  ('15', 'dlv_01man0brfqf69s2cb8b4mwny97', '2', '15', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802731', NULL, '8', NULL),
  ('16', 'dlv_01man0brgtf69s2cbrbqghmxjr', '2', '16', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802766', NULL, '8', NULL),
  ('17', 'dlv_01man0brm4f69s2ccm2ncq4ngc', '2', '17', 'keyed', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802872', '1454284802935', '9', NULL),
  ('18', 'dlv_01man0brr5f69s2cd4stb2v9pa', '2', '18', 'keyed', 'skipped', NULL, NULL, '0', NULL, '1', '0', '0', '1454284803000', '1454284803007', '9', NULL),
  ('19', 'dlv_01man0brtmf69s2cdy52yyvwtx', '2', '19', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803080', NULL, '9', NULL),
  ('20', 'dlv_01man0brtxf69s2cecx5646yc6', '2', '20', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803089', NULL, '9', NULL),
  ('21', 'dlv_01man0brv5f69s2cez32zje0we', '2', '21', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803097', NULL, '9', NULL),
  ('22', 'dlv_01man0bs2wf69s2cfn5rrxjyyw', '2', '23', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803344', '1454284803352', '4', NULL),
  ('23', 'dlv_01man0bs68f69s2cgnfaqtvf5r', '2', '10', 'limited', 'delivered', NULL, '200', '1', 'dlv_01man0br81f69s2c8jnft51qck', '0', '1', '0', '1454284803405', '1454284803481', '11', NULL),
  ('24', 'dlv_01man0bsevf69s2cn498g5ycpd', '2', '25', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803727', '1454284803732', '4', NULL);

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  ('1', '1', '2', '1454284801922', 'http://handler.test/well', '7', '200', NULL, E'\\x', NULL, NULL),
  ('2', '1', '2', '1454284802031', 'http://handler.test/well', '5', '200', NULL, E'\\x', NULL, NULL),
  ('3', '1', '2', '1454284802033', 'http://handler.test/well', '9', '200', NULL, NULL, NULL, NULL),
  ('4', '1', '2', '1454284802215', 'http://handler.test/dead', '3', '500', 'server_error', E'\\x00000055cdde0793031ef7d3f77d4ee5e142947216c233f0fc9f6d6c1bc125e93121e0398412be8f7d70d48451ad83916ef38448aa2a5f7a2cc972f5336297e576875e741ff5cacb1781a1978ea190a87fd32f1d337dc79a7bd508cde619f309926926ec203c1fac63cee51f5ea041f6baf7016062dbfd3a', NULL, NULL),
  ('5', '1', '2', '1454284802351', 'http://handler.test/dead', '21', '500', 'server_error', E'\\x000000ce0c07b1132adec13ccb63285b81c9b98f3955f6d02b41d41f0b140a492ebc0ea792186bf3a94872d7a43fe6110bbfc8025d04eb251c7a6662c67741f916fa243142b9f21ff274733e1a6e7f7fe12d36f12beea33b91a8a211e9f1a466a22907a12c8370c5d328239b7cda62283042e2a741b48c50', NULL, NULL),
  ('6', '1', '2', '1454284802768', 'http://handler.test/retrying', '9', '500', 'server_error', E'\\x00000068875c8ab8f42fe9f1610efa001755475424c6eb329c6ad1cb424d2b0d491551b325b2cccf2328e4a436bad53f0f8dfd5b86795542b032c89dddf1fc54a8ff5ac5822627d4fd2d3c1dc51092f467ad0299d7443b60532578969714054017def2f7e30f25ee67c5c22192ea82262027e4bfc0fe9cc7', NULL, NULL),
  ('10', '1', '2', '1454284802561', 'http://handler.test/limited', '19', '200', NULL, E'\\x', NULL, NULL),
  ('11', '1', '2', '1454284802595', 'http://handler.test/disabled', '0', NULL, 'destination_disabled', E'\\x000000efb3a3fa2686f2edf49ccbd6a6b6de3b9bdac189927d58ed627ebfdc8510e48bfdc279985597dcced4da2dfd3b8b523641e4d1328a228f3ad7d4d0bb5ecef484cedf49578901928cee20d5ac7f5491f648dca8b4278e2617fd9d12bd118b23bd35040396e9f98fbac5', NULL, NULL),
  ('14', '1', '2', '1454284802810', 'http://handler.test/fifo', '8', '500', 'server_error', E'\\x00000008ac32ddde80d798cf706f4a0b5c3239a0f83dfcc9247695134bd063c0c2c9692e92d5fa787f591c1a8c7e034f2f63a30fa2af440ffd182a6bb976fc48e62210b063b38acce6054e9af0e489c0f2d365cb16ccd5ac5fc3da023d12fdd17a3639c1d15fc85f42b320f3b5825dc672529ad5f4c26d22', NULL, NULL),
  ('17', '1', '2', '1454284802933', 'http://handler.test/keyed', '2', '200', NULL, E'\\x', NULL, NULL),
  ('22', '1', '2', '1454284803349', 'http://handler.test/well', '3', '200', NULL, E'\\x', NULL, NULL),
  ('23', '1', '2', '1454284803474', 'http://handler.test/limited', '7', '200', NULL, E'\\x', NULL, NULL),
  ('24', '1', '2', '1454284803730', 'http://handler.test/well', '2', '200', NULL, E'\\x', NULL, NULL);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  ('2', '2', E'\\x01000065692a59f5ac8693f25cb456809d8c2b480989923741e5d3b217b8606952a1065998209013422ccbc96a996b7f8206067e1ef03768e7d9d1092000a72eda70e6ceb03de85281dc0371a5d40cf710d0e0df0bfcc6f72676dffa8b6aa1d918afe2eb3dab6d94e649827f3b9799b57562f6ede090dd8557b83a07a60b22aaf994a2d0ce024fcc034d1ea653904259eb07d403400fac9a983bfd9195a71cbfdf683dad2783031b4e'),
  ('4', '2', E'\\x0100004c0f8a052e784e944cb3d8077f08a5c744899e9634889d7a511e557d7abc85bacb0ef287979d499020d166c85810ba84c67cea8e811314de81a16a98477a4c2b6aab3fdefeed65196af4a186c219f4a74d17a223e14cea7455dab93f40ce2624ec45b20cae24ba0a29473c2e5520c37cc31b9e1a93a11dc8144dacbefc470e9e33ab7ccec35e0170c55d02d1f6b9fe28b73e48dc3f53428ecc5d280b9e5cd66a'),
  ('5', '2', E'\\x0100004e6e237fd26f5fabaa38b9d2d8b6eb834f34568b4b35a53580868c10d3129b98933b126cb2600c18554b20f8b4454fadc29a70c450a32dc20add278f2d41fd71f4b3527040f505c8483664d341aa0a56cce6eb4bca2ccf21831a2c8250b51039a1effa1b6d97c8182cb9464b0c71b25d7dc1bf6ed37868469a32440a246b483e9b352d1e301f2fd2ccdefc65'),
  ('6', '2', E'\\x0100007ab741dd6dbfd4136cdb6ae15e4bc0a09bcfccdf6d4df5c727fc967f840c526ffad9d3fe10118993ade661e98f17fb4a884f7f5d13c515713001663e32a9c888960a422ccbe594a328132690ce08f4a9de86de24033591c17db444ffb493315c64550a867235384f7d1c42ccca2000dbf6ec90cd17bc3843dbd63e6e2e44902fedcc20837756d5c2b72c'),
  ('7', '2', E'\\x010000ac0913ee953f80587e70e33761db17e75cea8bd24e575b1a32791f08886a6cf7d1432c073e8bdaefcff755deb4c5dd33b449ba95d5d54b2a399d2d13c7d261c086056656e1212fdf793190435329b1e467b0e7c2bde40b335e8c44875a8bc289a7909c289e3865dda21f5b623e7b1cbfacc94659d59efec114226e2e0f59ba5345dd8544354a57af6ce74585ec'),
  ('8', '2', E'\\x010000796fd2bb22218e6b051ce4b310448aba3435af0891c83c6248807c5b66818e38254fa2a5fe02198d2a91b7182089a367bc0896ec76b6948a5767ced4a6c6976d76ff3e42e948bc3e4bb056ec2b466d0fa3548fdb84b48377dee10d6bf0b837c2635fe466b491c213861684b574b41a7dde8583618ccccb9bbcc151a251a57586823112211c37315c0d9220b8'),
  ('9', '2', E'\\x010000a163ee21340745da99cfd5dab14eef868475a8e140882fee4a718f685a1af11fa01333046a865f8f8c02e2be60853c6c7754af7acb2569afab4beaec7e9043a004ba1a55af22001d854d2fe1bd1b700c8b8be7e4d0ea18f601737aa9fd648331e0d5998fc99cfccba9c1cebc09ecf8e2d509ce03602fd1a1ff7a032843557026ac6db3ac107808de65'),
  ('10', '2', E'\\x0100000e998ecbd32ee7f721a17314b87fd1091878f6f87a137af1a45a92d86243011a9c239d21ec4aa07763afac42c36acc7372f646e95335754e50ba45ec69375b9292b98b5d7bb2c4fe7e4de2dc2814d897741e800ac7c9368b330e341de12b51ae10e9a5d23b0e88df22be75d3357e24aeb656495bff47fe3b9289798dc9186d68be485af735c32baf9c398db9d3'),
  ('11', '2', E'\\x01000054e67e1c34def29c22e6894644e3e7a45d72d7dffd4b7f13f3d81538c790b49488f4996988990c4eb47c897c079e7c35261a993d5074ef6ba09cd4fb5ab8cb1cdcac23b116a5063fe6b6b56812a636060a4004dfc5afc7fd1de1f35ab992c6c1eb3b2ad5b65a96d87208137cbf55ffcd70e041132c26d6cd621fd37da3f7e1e505624e532ae8dfad3a'),
  ('12', '2', E'\\x010000702c6b5fe179af12dfe0f3be500ff052bb1819ef064fc8e352cd791cdcc0ea750487b99d1eba175bf99cd1c9f9c33a4a76405e7aa9ebe2662f460a4a29bbae016280551541b1ac69a7244082bc060bf2d74ed85e19f4c78ac7e06b36725e6cd2ed226494cc46601a2d4dfc95314731b3603649038d7d31be970a57a789d3e1fea1435248b2579b48580453ec'),
  ('13', '2', E'\\x01000055eb9f8b939edbbbea12886f0d0a2ed395bafd7a21fd3f2c037e89f309ff4f0b326389d1f8d66df6a239e4d9d1dfd8c8edff772d0e1a6ec45b6b14742aee986e01cba2044d152bf32c76345cc0b000375335e6c92df2537b1534d92db0bc1c0027ec3b48ecd7333acc2acfe6d0bf51ae1b22febc3fe4802ccc35879d72e7e785d0334188084ddbf49a6602d228c0247890ea631fea537be4d74bea72887c6796b22fa24742c2e1c8f82980a619989bad46d5f0686ca7264a'),
  ('14', '2', E'\\x01000014ccb7388f7ebf8ee98d06f2ac752585ceacaa1a0be58ef2152e9debc5661c124d13c25338087be8bc486200f8f1f164063dac7d0206b0c5a429eba97c085a5241c210f04b8048191ea62da2ce0a9450c6ca921b2b3241ef1390961ee51f0bedc33e699d30f502c27f7f2c9528d5cd68e5f12d3d38a2d8a4ef778d810069ca28f59f7a8d5341fb0bce855e6b42'),
  ('15', '2', E'\\x010000adccd47e24da88ad3244fb7077060989e7ae442f1c5010565397d80a61b8e5e70333362a7c28469f8eb116cbaa35b596d64e5b08175c257d9aeb42dfe93dd712cb581dad9a3d83e781016817089a745fd5dd7033053afd8c218f6b5a579a29a21373d63a0caf773abeddf1d0278da2549a8adf2e080d0eb22cb464cc14a8ced469e048bc232632c265e6185333'),
  ('16', '2', E'\\x01000087a5b7bf7ba08e1cae7666eed2a3aea66be88bfe3b33c6bc0938dba1c581cc5137d40ef62c23b1786d89a375d5189f6af4736299a97677207bddf785ff03897188b228ef341d83d13a16732cb730d3d3526a540342e6b12dc44f0d6f1bcb16581c16f28048245860744e8f95c4fea8d5f89d05e8ec0ff7f836a50bca2b2dbb1a7f273cca14ad5b1063ed340e5e'),
  ('17', '2', E'\\x010000dc5e3352eece444878851dc9557442aa5475f474a5d160e1202002798f324a94d86f3f343d23ca100c56e1353ff06bfebf3d34815104df112f3569d8d46b0dd8a8e4365f811eec840e6d2a1104d4fba2c0a884d79243e389453108b69a524dbbdbd98f83ab36a9a112acf8caa5f11c2311bf191dad32597613255927fec98a5c4c794e8e78d8bf13ece18c6e9e8e6611b4'),
  ('18', '2', E'\\x0100005519dc68dc816af2d7af0341b1491eb75bedbcd1396eaf52a30ce9cb51e9f4c6e7665fb7b24773c9490e8b89785ba00d06e83c3ee71162f5b98a6decf70a3107b01dc51f8a1a74095de25ae98c669fcbe7090ff810e524d59f10044bfd0b063fd2fd48e6bdf7ba73bc7aa08a476024b6da0ff5dc184b7af8bd8d03118fa949f15e5dcd8ae385282ca7d7b374b540845e6c'),
  ('19', '2', E'\\x0100002b0f6fe09f4c8d44d3c08074b7c0630566c49c932f5af4bbbcbfab9b767282aa551e7d497ad2747bf9e059119ec0eb4035035e63007c75fa5e27265857d61139db7803d1afc33db740f2de83c350c921ec732013e232d75d1422b74a73ad4796c7b2582a64a276d7e43a04f1674e72a7adf2f9704062896c4fb9a32194d0bb6b98923ac1d64b5840f2c30d5e6bb816'),
  ('20', '2', E'\\x0100001e727d492bc49d21192900c3f5ffafa41256b8a5ceef825e9f676a2495850c705dbaf4bedaeac19401bc9fc2c442ae08be9c37a2959e6215f0ccefd119fc31735de3d2b0f44ff03c8ce377190a6947cffd93ac448104c0d32cfb25bf9bd8891e824664e0727df60a9801da86c0aa735ccec958a0536cd979c205d4f9be54ab2beef5df9331438171af83cb5fac80a5'),
  ('21', '2', E'\\x0100008dc81540a5f3981b996728c8c5b0fd625d3c6b54193820f3427c010dee314d26649d2050072a49682bf6324b3403b6ecec4292c4bc05e307e5066edb0240f0356e15f58b1ac34da0153ddeb554ff356f907e14c1e0f52300bfa43e39310f86b807f30e7e109b3bb5537dfd5c4f89b3d3795680f5c8fcdd12a73b7d9765188129160599129cfdcda7d56ed7e3d4f116acb42ea5'),
  ('22', '2', E'\\x0100000b8508cba6c7ef1cedc5c27e66d004fa7bee18bd390464200359ff0bd252de102d9d16b6bbc63e39281a0d16064dbd8712d1b3ba511cbbe1c875d0c65704db158347195f22f2a757a32eecf49d6f4fd263a4d008d0509c2e7e1ff703846bde743bfc230c042ff6ed88df4ae5a35279f0c237496feb'),
  ('23', '2', E'\\x0100009978ab57e76fe54c8265806dadb0d89001c1a230007207b75d1cd43180d9b5d2adba90f4aeb93f8b728d951c0f920007d99082c190c63de706eda8e94c81aa0c1bfcbf773c0db3916ea9aaf873fb62b5d9e41fd3ea87a77deb9d018084a06cf1df2bbc6f7fac56aa44b0dfa68b6864ed4e781e5e2b6333794b0d8f8747'),
  ('24', '18', E'\\x010000b21a00754c3b3e02414e754363eedecfb27c94de5915cba7270200bcfacc183c50336303f97d9a2c7840bbeb6f9dbdc3ba66f9888cb50f1a5c23d74f77edebe25b443b6c0f9a05428ee6b6ffe11fbe3eb2568dba4a3abb3746a22d4aa5ab1eb6355a6cca298548ddf51719a347de1faffbeec936cd666ed4905ed302d46b5248e284501871f79364fc7fa71ab1c75d5afb784b50b72c7fea33180fb4613ce36f1867bc57d732'),
  ('25', '2', E'\\x0100005ba5364b81fcc3af418a1e3e93aae2a933b3300aa6509ce993fcfff31053b37765f3ac8db656919fa610a5b21557273757b23135b74d8adb435d02295afa78fc019d29a65f22c2c048ab2a1bdb86564b6ec25ffab11e5426bbb42ebae239245376ef70bfb457');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  ('2', 'ev_01man0bqmgf69s2c2wg9610mk7', '2', 'stripe', 'received', '1454284801860', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '17', NULL, NULL, NULL, '0', '1', '1', NULL, NULL, NULL, '0'),
  ('3', 'ev_01man0bqshf69s2c4ets9qbbvj', '2', 'stripe', 'received', '1454284802021', 'stripe', 'well.paid', 'evt_erased', '1', '2026-12-16.endive', '1454284801000', 'pi_3', 'cus_erased', NULL, '0', 'req_3', NULL, 'snapshot', NULL, '368', '17', NULL, NULL, NULL, '1', '0', '0', NULL, NULL, NULL, '0'),
  ('4', 'ev_01man0bqxtf69s2c57nd2gaxdj', '2', 'stripe', 'received', '1454284802158', 'stripe', 'nobody.cares', 'evt_unmatched', '1', '2026-12-16.endive', '1454284801000', 'pi_4', 'cus_1', 'acct_1', '0', 'req_4', NULL, 'snapshot', NULL, '392', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('5', 'ev_01man0bqy9f69s2c59eqx2ywnj', '2', 'stripe', 'received', '1454284802173', 'stripe', 'dead.paid', 'evt_discarded', '1', '2026-12-16.endive', '1454284801000', 'pi_5', 'cus_1', NULL, '0', 'req_5', NULL, 'snapshot', NULL, '366', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('6', 'ev_01man0br3cf69s2c6504tepaw0', '2', 'stripe', 'received', '1454284802336', 'stripe', 'dead.paid', 'evt_dead', '1', '2026-12-16.endive', '1454284801000', 'pi_6', 'cus_1', NULL, '0', 'req_6', NULL, 'snapshot', NULL, '361', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('7', 'ev_01man0br4af69s2c6mbka5tv59', '2', 'stripe', 'received', '1454284802366', 'stripe', 'retrying.paid', 'evt_retrying', '1', '2026-12-16.endive', '1454284801000', 'pi_7', 'cus_1', NULL, '0', 'req_7', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('8', 'ev_01man0br5jf69s2c73wqk1jern', '2', 'stripe', 'received', '1454284802406', 'stripe', 'hanging.paid', 'evt_hanging', '1', '2026-12-16.endive', '1454284801000', 'pi_8', 'cus_1', NULL, '0', 'req_8', NULL, 'snapshot', NULL, '367', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('9', 'ev_01man0br6kf69s2c7ksxbb1rsd', '2', 'stripe', 'received', '1454284802439', 'stripe', 'paused.paid', 'evt_paused', '1', '2026-12-16.endive', '1454284801000', 'pi_9', 'cus_1', NULL, '0', 'req_9', NULL, 'snapshot', NULL, '365', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('10', 'ev_01man0br81f69s2c89p7vp984w', '2', 'stripe', 'received', '1454284802485', 'stripe', 'limited.paid', 'evt_limited', '1', '2026-12-16.endive', '1454284801000', 'pi_10', 'cus_1', NULL, '0', 'req_10', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('11', 'ev_01man0br8rf69s2c8rcee0tcmk', '2', 'stripe', 'received', '1454284802508', 'stripe', 'disabled.paid', 'evt_disabled', '1', '2026-12-16.endive', '1454284801000', 'pi_11', 'cus_1', NULL, '0', 'req_11', NULL, 'snapshot', NULL, '371', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('12', 'ev_01man0br9qf69s2c9a3m9yahr8', '2', 'stripe', 'received', '1454284802539', 'stripe', 'deleted.paid', 'evt_deleted', '1', '2026-12-16.endive', '1454284801000', 'pi_12', 'cus_1', NULL, '0', 'req_12', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('13', 'ev_01man0brakf69s2c9xhzetzse8', '2', 'stripe', 'received', '1454284802567', 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', '1', NULL, '1790000000123', 'acct_1', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '280', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('14', 'ev_01man0bredf69s2cahavr5zp47', '2', 'stripe', 'received', '1454284802689', 'stripe', 'fifo.paid', 'evt_fifo_1', '1', '2026-12-16.endive', '1454284801000', 'pi_14', 'cus_1', NULL, '0', 'req_14', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('15', 'ev_01man0brfqf69s2cb4reqweg56', '2', 'stripe', 'received', '1454284802731', 'stripe', 'fifo.paid', 'evt_fifo_2', '1', '2026-12-16.endive', '1454284801000', 'pi_15', 'cus_1', NULL, '0', 'req_15', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('16', 'ev_01man0brgtf69s2cbnwdrt65ak', '2', 'stripe', 'received', '1454284802766', 'stripe', 'fifo.paid', 'evt_fifo_3', '1', '2026-12-16.endive', '1454284801000', 'pi_16', 'cus_1', NULL, '0', 'req_16', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('17', 'ev_01man0brm4f69s2ccfscgqe3qr', '2', 'stripe', 'received', '1454284802872', 'stripe', 'keyed.updated', 'evt_keyed_new', '1', '2026-12-16.endive', '1454284811000', 'sub_1', 'cus_1', NULL, '0', 'req_17', NULL, 'snapshot', NULL, '372', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('18', 'ev_01man0brr4f69s2ccs59m1mdm1', '2', 'stripe', 'received', '1454284803000', 'stripe', 'keyed.updated', 'evt_keyed_stale', '1', '2026-12-16.endive', '1454284801000', 'sub_1', 'cus_1', NULL, '0', 'req_18', NULL, 'snapshot', NULL, '374', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('19', 'ev_01man0brtmf69s2cdn4hk711sk', '2', 'stripe', 'received', '1454284803080', 'stripe', 'keyed.updated', 'evt_keyed_2', '1', '2026-12-16.endive', '1454284831000', 'sub_1', 'cus_1', NULL, '0', 'req_19', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('20', 'ev_01man0brtxf69s2ce5ny00n9k7', '2', 'stripe', 'received', '1454284803089', 'stripe', 'keyed.updated', 'evt_keyed_1', '1', '2026-12-16.endive', '1454284821000', 'sub_1', 'cus_1', NULL, '0', 'req_20', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('21', 'ev_01man0brv5f69s2ceqgpg8bfp5', '2', 'stripe', 'received', '1454284803097', 'stripe', 'keyed.updated', 'evt_keyed_late', '1', '2026-12-16.endive', '1454284806000', 'sub_1', 'cus_1', NULL, '0', 'req_21', NULL, 'snapshot', NULL, '373', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('22', 'ev_01man0bs22f69s2cf1pcnksatt', '2', 'stripe', 'triggered', '1454284803318', 'stripe', 'balance.available', 'evt_XIwVpCDNaLMcnzWRGkvdUfRu', '0', '2026-12-16.endive', '1454284803000', NULL, NULL, NULL, '0', NULL, NULL, 'snapshot', NULL, '357', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('23', 'ev_01man0bs2wf69s2cfacynne5h3', '2', 'stripe', 'published', '1454284803344', 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', '0', NULL, '1454284803000', 'ord_1', NULL, NULL, '0', NULL, 'frozen', 'snapshot', NULL, '320', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('24', 'ev_01man0bsa9f69s2ckjpsd0mhrk', '18', 'stripe', 'received', '1454284803581', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '27', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('25', 'ev_01man0bsevf69s2cmwxejtwnkk', '2', 'stripe', 'recovered', '1454284803727', 'stripe', 'well.paid', 'evt_recovered', '1', '2026-12-16.endive', '1454284203000', 'pi_23', 'cus_1', NULL, '0', 'req_23', NULL, 'snapshot', NULL, '368', '29', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0');

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries") values
  ('5', '2', '1454284802218', '[4,5]'),
  ('6', '2', '1454284802777', '[6]'),
  ('8', '2', '1454284802818', '[14]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  ('2', 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01man0bs5rf69s2cgdzzwn3wj3', E'\\xb25e4329a9b0bde6854bdc8abc0d7774e7715600a9b33b23deb751ec39859999d5bd94258d13ae4dada5283157250e7a108ebd36b722ab74b3f49f67ce3702b6b9d28743de63b04919c90b9288509dafcc35cfab67e4391766beaaaaa3281278296e9cb95e5c7697fd9572d754f1e3a3c7237ed8c0d39f0a255fc9d131d8fea87e2f712753928fe463118f5997318c817c98f94271dd36fa1457b42fd1b6418bb5558bf75cbabb9d4b2129f7d28596f3f9447348dc5f52264a3cbe977a73afef4e7fdd161b1cda5d852dfde0161af10d6cfc3c81f7dd0d93ca13f0c6be7723fa440fbd34ae34bfc62ac159baee838df994d33f4d29c27a4c67bab715e1d07b53f603605d830a9a0a887bdc0998c39b0183a3a47854aa1bf935bb9398c14280789fa9bbed501627b9c60ea8e4f478a8e4172e577a06e574a3745f5e23b6c8c29ddd3b7a90', '1454284863437', '1454371203437');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  ('1', 'inc_01man0bsnqf69s2cpyhjdqtmqd', '2', 'dead_letters', 'dead', 'destination', '0', '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', '1454284802372', '1454284923906', NULL, NULL, NULL),
  ('2', 'inc_01man0bsnsf69s2cqbebq8kbg1', '2', 'dead_letters', 'disabled', 'destination', '0', '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', '1454284802595', '1454284923906', NULL, NULL, NULL),
  ('3', 'inc_01man0bsntf69s2cqs65jcb748', '2', 'source_silent', 'stripe', 'source', '0', '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', '1454284803727', '1454284923906', '1454285043974', '1454285163996', NULL),
  ('4', 'inc_01man0bsntf69s2crb9xcggp06', '2', 'destination_failing', 'dead', 'destination', '0', 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', '1454284802218', '1454284923906', NULL, NULL, NULL),
  ('5', 'inc_01man0bsnvf69s2crv039gsw1n', '2', 'backlog', 'fifo', 'destination', '0', '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', '1454284802731', '1454284923906', NULL, NULL, NULL);

delete from "job_rows";

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  ('4', 'well', '0', '2', '[2]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  ('1', 'job_01man0bs3yf69s2cfv7cj5q44t', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', '1', '1', '0', '1', NULL, NULL, '1454284803367', '1454284803405'),
  ('2', 'job_01man0bsbrf69s2cmf428bjsvp', '2', 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:03.622Z","dryRun":false}', NULL, 'done', '1', '1', '0', '0', '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', NULL, '1454284803626', '1454284803777'),
  ('3', 'job_01man0bshff69s2cne9mv9bzz4', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'cancelled', '1', '0', '0', '0', NULL, NULL, '1454284803807', '1454284803815'),
  ('4', 'job_01man0bshwf69s2cp2qbehvdjk', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'running', '1', '0', '0', '0', NULL, NULL, '1454284803820', NULL);

delete from "links";

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', '9', '2', '1454284811000', '17', NULL);

delete from "migrations";
insert into "migrations" ("version") values
  ('1'),
  ('2');

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  ('2', '1798148852080', '0', '0', NULL, NULL);

delete from "plain_attempts";

delete from "plain_bodies";

delete from "plain_outputs";

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  ('1', '2', '15', '1454284801862', '{"at":"2016-02-01T00:00:01.862Z","durationMs":20,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "quarantine";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "receipt", "lease_expires_at") values
  ('6', '2', '6', 'ready', '1454288402777', NULL, '1', '1', '1454288402768', NULL, NULL, '1000', '0', '0', NULL, '4', '1454284802428', '0', NULL, '1', NULL, NULL),
  ('7', '2', '7', 'ready', '1454284802406', '2', '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '6', '1454284802466', '0', NULL, '0', NULL, NULL),
  ('8', '2', '10', 'ready', '1454284802439', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('9', '2', '10', 'ready', '1454284802439', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('13', '2', '10', 'ready', '1454284802567', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('14', '2', '8', 'ready', '1454288402818', NULL, '1', '1', '1454288402810', '', '0', '1000', '0', '0', NULL, '9', '1454284802769', '0', NULL, '1', NULL, NULL),
  ('15', '2', '8', 'waiting', '1454284802731', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('16', '2', '8', 'waiting', '1454284802766', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('19', '2', '9', 'ready', '1454284803080', NULL, '0', '0', NULL, 'sub_1', '1454284831000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('20', '2', '9', 'ready', '1454284803089', NULL, '0', '0', NULL, 'sub_1', '1454284821000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('21', '2', '9', 'ready', '1454284803097', NULL, '0', '0', NULL, 'sub_1', '1454284806000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL);

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  ('1', 'rej_01man0bs71f69s2ch08m5b1hh0', '2', '1454284803477', 'stripe', 'stripe', '400', 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', NULL, '0');

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  ('1', '0', 'data-keys', 'data-keys', '1', E'\\x8f246a65b6e4c74ee14eba8acc955b6a94711b6bbb65a42a765caa50e9848c5ea19c7bd202aaf272c90afeb78204b4e55aa68db817a924b84d6ee3d47c0c282c061dae33eba63848263730159f944c8dac0177fa89e4e3769f277eb75ba640e246b8e966293cc6e66e39b64e34718a22c91648448bd12736c2144d165dded69d021e4d1967ccd500a93bd6ecd9df1b59a87af4a0a3b295746656ba6ac1a4d3681b0b796608aad73a1983423b40', '1798148840188', '1798148840188'),
  ('2', '0', 'project', 'default', '2', E'\\x8f246a65b6e4c74e60ef1654b7e829ae13fc4ce08983129d10418990a637d48423de852eafe2ddb5175f4f346342fb93cc7f30a30d9941e16c32bdb545363f06a34b', '1451606400966', '1451606400966'),
  ('3', '2', 'source', 'stripe', '31', E'\\x8f246a65b6e4c74e583c4f14cefb7923fff59394360b7e6c84bb9be9d0679f97cef0c3e538414329f5689bfb89be368fb05ea944d2929cfbf8e0461857acaad731907ce881d36c216872c7453f37f90f33b74b3df05bca6c1a7b31e705b7ff1d2d8fd282d1c14d83e39facc199c0e13deab39e310fe2805d78630a980644a7961eb16ea778bcd5de814ecb30abe5f7c19fdb749f60d6984c4fcca4260fac8393dfdeb3ca54d136d7226e83cfe7310c087cb336d63540feeacfe0d786a8e0b3fce36d20a10e017c85efb9f03305a16e9715ffb9cb8b1300980b0dc868265fe254ca68d2eb30b0c90639f29416ea85bb89323634afe6629375b6993f7f2cb79e9d6b4446079ced553dd10beaee98bd61b78326bd3fd13c9cb8d7ea43cd39f096e4002eda3ff9c55476470e24a960d2ff2829efb8386e6027e765c71bf636e434c14fde4dd20b25d38f84ad18c41b8b97789b80dec6f0cf4f0ded9c1e0169d765db966ca52dc7a49e495721f7dd4a4730d600aa9cc85650cbd8d8f56c1e564247e9095e89a24e8395f4cf9acc330d5b85fef7f32989f4000b5348acacb3041854f8a675a92947e017e984ac3e5311b86e7b200d86ab5f529fce43305ca982b543328b85431c68bf', '1451606400976', '1454284923955'),
  ('4', '2', 'destination', 'well', '21', E'\\x8f246a65b6e4c74e7c112a57a4f19d78bed68ce55e2d9a784e2d4b73378a4998c92b912b8db34bdc975f01f6e658b68ad4d715b9b91ef5ff811612f4a5dd332d9bea074fc58c3644e3d734f5d9f181e0e8fe4972499de56c2a728f1144015cbb3f04f18c35cd59d311222b1a02692f8c975cec1a2c2e7b211270fdd79fe92a1195d887b108e636819056744f80d6f600b9313443a408d249ea515896b1bf911009ac20e2d22c8724026906046c981c6a62b20e577c5d2f057d23dadd7ba083978c65f7974255cd725c403911f6a3d1537c9dabfe05e86a1473723b396f1985fccf36b99f44aa876a539847ba68e200e3b0ca1c3012e9cced7c44a1315a52e410d4c3ef87d8a780975af172629e3349895cfce371ea0568404109cf810ed0bfb8c8f1484e5711a64f9e590a763a07875779b2f92502d60e047abb7400ef477bf8239f1204b4e2434870e74999e95c2582da537fa90d3c93977bc78080fa374d9079c1672365913b6a5958c0ed366c48ccdb31ca73b81c9b49efcf7d62c4d3c21086905890743d92229ae6a4feee8e3705ed55fcd9759e55752948bc7b6faae6fbe9fea1e474250504377178a8e4dcc54c71da0bf0af7821892bda899e3520d1e1517714eca520227e37bf50c1fbb7d703805b317800f09b42a7c3b682a687eb24383d894877d6369c150ea0c68c1188e4bc7b10d0607f30ca7bd031567d51ec7ba8211e69fcda632d1af06cf6e10988f2db6fa1ac8fd923fbb59bb1874febbc1c7c376f779627d30f87c61cbac1d95a95e8a621a51923165d27af62ecf7b608af55abd51f7be530b9e44f8bd500e11cb58811d7851d85ab6a7e6548fca0dfe7ad1ea4bf3a289f39167f5d2a614ceaae37dfdafec46baa354dda0afdc31e057525b59ac671899e9d58e61b447304872114286c', '1454284801434', '1454284803448'),
  ('5', '2', 'destination', 'dead', '6', E'\\x8f246a65b6e4c74e301b680d5bfaa54ac6fa128ede25c5e01645df86dd299b3cf842246b7d179a7847cdc9c9338258e1dd61fe613acc63e1119d9a2201a368fff3a249e6d384937cb2cc78cd06d10ced7c6c23155aec19c73ff06dc82e480697b9022ef44fee95260803d7e1cbb5f29f2deeff7a56e39fbffcc2ceda8ba1557ac9ebf828a87897a42818b18e60b2d174c422678c1584f25152bbe89c830986c189957666d7e60a87c408ed37e2533899a95294bcd5e67c4cca31110b5c406fe7576b7fd9fcdde19674cf3e74879458901515c4b51dc63720932faf6847303170cd1dd1b3c41d7e6aeaf4664f5476eb738233079281cfe601682e23780b4567b44b0fdb6819d1fa34fb89ae2cbfd2bb64abe332faf6050246c287d6be4c6035222080f309c3831310a4f963c8a31c5797e3b09ca5e0e8c79b4c8c7a711d57603931041801fcf8b57898e662ab0f50304ed1f7d886323ad3fd216573e7b1848b8dbbf3586c778c66401157990b8222c7399541df49948fffdc0c2dbec56beb8a0c7bde3d0d9b461de79b644b40bd2013bc89e69c2b0bb3bb31c85b8023ae321007f087d7c583241cab3907c8f3f27c87d208886656608c29ddcd0c1d4977ded5a51563b03b6bc5ebd0ddb7a55d0103f39a16edfa8f9c98831538ef566a6e3593a4347580232d7701fbbafef16b58ad3ca072eea347e0105a69e36f3eec82ead86ce9972b902177eaf8004d44c0143ef25f2185b8fdd6b28b27bc626d03c00cb1e17ae3e5bb751eb03749ad4dc4e9ba8b6b52cb0de3f70bdac75c3cfae7c1bd7979a77915020ddbb7cb652565383c8e7936a644ec8716ee6a98ac872f81c972cb44f1ef94fbcc9159a7acdc075dc16697d8fb3963f914c50481c422d40cc4b6c6f631b891a03c', '1454284801524', '1454284801524'),
  ('6', '2', 'destination', 'retrying', '19', E'\\x8f246a65b6e4c74e631f6ce4b49b0d11ad0b9f326a0d554c6a94c262fa62b5ab020e5f2d79e8247937d112c1cfff8fd4da326f54eb6bb91f24c40e5794d451dd62382c11cad075aaa5f3d96a4cf345741d7862f97bea55ef3eb2d733c8078932b571383b642462af9347bb2f693ccbc0056fdc9a53ea53aab825ab79706fc9d6b682aeea4517c76cbb2ecea0de6487cc1869734df53141f996433f6ddd8e371cf75c01b9d818ac204be34aa82861fe52bc5121ea55ab7399096d11fee7a9c0f523833aa6474024a1d1ce29e4fd301933938dcdde2708d0de78160c266f38cba52a73c987b73a915b8035e67298fa441d1aebe0c5682b8b4ebb383626192c6d286ef9c7646e7af9321a70ae887a0ef5a610b13fcc471e6c96f3501d5e1177b3acec1caca225410326ac168c02c509a2989fd59be3fe2ad1f5b21047a49404e3d8c53bca61134d8bad0f0baedd3d7439e1997fe2429a3cb7f10187da76a70f83a5075b34c519e9bd8142a0935c9ca6c30b72cf7ad6e13af0960ab6aeee364ad46d1a09d48d4bc9c40bd44f38ca0fd9cdc3453ecdcf54ee4338d95cfcea1e0c0ac7cdd5d7b26aad0717e926339abcba92e4fc732f1427963cdb3a30c87c9d672d71678c851eb9cb3e9741385b4584b5b91ec6c4db28e084a97dc2d151c06ddfda6d2af363ed1c84d7ea60b270ab5509810908275b505b4dbcfd1d92885de205acb78953dd69a175239fb31eb2376d8bf8d8f2ac0fd5de49ab58b94073fcc93724a2cec363e0477188af98a6cef534db0bd460ed697b3e3c038df6b491becafe46adc0a9872ca0cafc5265e95311cc0945ba8e04800ba45b01052fbfc7db82d6612f812eb94adbe3c7d8944ab0a6aaaa306cdec45a68e955fb86f295398d3ea58b116a716e20013c07419eb5ad63c9610c16504216e8f0d1d481b00b429d0e5d1d047a2aba2aa834b2e014907f30cbe924ebed8667bf807274', '1454284801623', '1454284802843'),
  ('7', '2', 'destination', 'hanging', '8', E'\\x8f246a65b6e4c74eb2fdd36b6f8ca19425ba3edaf66a0c3171e723e8d1dc11a99df2e6ad34fd1e1b95330a235c8b7c1977789dfe4f52cc99ddaed0f103911fc8b102af435d764caf42201b849a6b06f21400feaeb81368688d04856b045ab2c69d73818e032e1c3f090ab5c6954912e7a7ccd001423533a514c7b8582e019f252ae0ab543bce8cd62ed8b55bed7627f4450b0321cc4d5f1f02dc0c9c469ed41c6dd74f77cd196205392ea1ecb562a925c0bab441f938bec81ca0fe2403e423b22c5d0221ef9bedf323c0105731e8ec89a54c2369ecba745c8b026ca5e2d78da80598516176c6ca9e0db61cad903ff0194e2287eb9552ebf9b75009cd6cc3449799ee8124149a8a3ea6fa5a0e57d1c34b4b657e530a00bf9fe946c9b3d971418a6f9f2c39bbe1eec9589006277c22b41a317a78fc0d290c2b5d127ef1b47ea5db2aa2fd9d4e258249e1ddf4f91b99454feb13731d4b752c295fec7647ef0ed191b069cc9ec6339fbbad3ebc0e5bace62e6beb1b065beb952732f6f708767cbcaa620d6943290e94d2d5cb91c2c873a9827e0888dd0508c6fc08b49beed117e79a40c2833fccd4a4186fc7ab4767afa88342a933fbe9f631bc63e4cb4ddf97cd06f9eb0ac51d55a4f733e0a83f899729396fe766d09bea485e7c68c5c06991a13ee758062898749ecae3557e24be968527389b623238b6b9edbc536ff00ce72ae9eafbbca298bdc55ec73a7632e1e0fdb19232ce0c30a729f8f429c851acd8bc919fdd3efa50993ed5b93ec2a1c8ea1b864eb8287a9ce040ad77a75544c0553a700aab7bf7d9c332a05fc08eb36068c7e25a1f776afb4b8f0e40acad9d1e28abed040334d90f2ad1e4717cde140b24b41a8ba57e95ed25810e0fec97d5df40f804c8f05ab28e32df59065d78d735e609', '1454284801667', '1454284801667'),
  ('8', '2', 'destination', 'fifo', '9', E'\\x8f246a65b6e4c74e06bba45cf9bd9b6d3ce0eaeef204e372df431deca3374067105e4b3a7d3804768c5006accdbe0504ac08f494bd5c53e653be512905e2b2cd26b99f2e4371cf3d47c823eaf53446772a6831f4a8d7eb63ae12e64df151b20e6ef8c06115db999134d0644a7a6731b548684eee656e63fd0d914c9788240610a0d9e426a59932658c8eac0e3a46995ce4f65599b57d53b6d54e557dbc8e6fc5cd7b4338822b8afa77934f0e4ee4c91e1fc666ebcf507e888abe6dc549a371aee74ed59c6a775633b8ddef365e557de8c65c1116ab872f15f7f5b98457a22ad9770d730af6f193d77bd7c24452401b129723e9983e3df0267f36827ef1ac20586de32775a290117173288a35eeb4626c518a4d804b6c24aec2107e3f35701c97554bb56ad4522ae939e5cb59f6050900eb9aa1e7c94e5c16670a75c086d21bc23a182b00747833fa3835b1128cd09d6451d242cafb878a61241b532dd00027c6984a88a76d042bf3c822e4630b501708d805cf8fb9bb9478279455aeae7eb6f2298fbe5233633d816950bc247e2b92906c3b3c69fad01a01ffe4e172944b7de2389e28fa43ada1727c388674599b7a2163b78d6e11c681c98ccc08d9c23a03589ceca03ce66c14c99772769f2d07d4ab034d837fdce489e99362835464aaac676cd1d36bb6adb653d979ed0ad1b8dd88a27708fd900accc5839fb841be1e09ce20f16298f1bd112dc8264fe18ade209b8c7542a266f9a318993cc386853ce11628820d7ecb3b9d2726f546eb729a8a80ab9f812d3fffaad295671910e20d99d3a56b3f815ceb5c68019d7f1f731c67fc2ba34fac4ad043c050ef745a1520c9144af42e93b4417ebce2274d1446f9acc7bc8a43f341de19fd20799bf2d47b9e7c7b8bd2038e2e0cbc10fbbc1719476725ded1bf5f3b8a01c3145bd21e9f', '1454284801681', '1454284801681'),
  ('9', '2', 'destination', 'keyed', '20', E'\\x8f246a65b6e4c74e28d7d83c6c176171cfd56795b0de492333af4604c9b3969241973bcbd530a45f16675baa6dd6f35d46a86cf071492d21267dc34020bb56fb4da95b6e7d9448eb1c19d2490cae419dd1559eb1e3530d2fe4b46a417a8380315c7358036f40084d1d31688c4ad709639486b01b739a212c2896388c25ce06c5ef06a6f26db95e03e8e1515a75746d6ad03351636d45d6012d932a482d376a8680c10e57eeb409ef09e9847431899d036edc691acf613a0687599b1f21a44f0ac422fb55d18e8a58137f5ea79c906337e518a2f51435d27d672338b404be07597f1ede59c43b3918277ee22969543bacb7cae9518a8ffb07595987dd36765083463f07fbba11f7b720ad4295e1f412af4f572f07bddc98f4cbea458a188f898bd590ffce748618816555d05df52a68e39d78085ee0626b6f0413ab78be5a42c4bf04c9fcba6030f08bc626e2ec394cfb98907d59cf76f12798ff255e5204fcce8ab08fb15e803210c9c2809b7a0b4b7f067de81b9d691f3e87810d2de02951a105af1cca63421c367f23105c0352beaee9c7b18ec5dd2d300a32700b0c7dfd1bbec528f94675832bd6e958ca2abddcdd8468a48b326da157502c4d236cc032f502ee388380eaef6887838117bdb9800add5ec739e6d48b709045b978bb25756baa24f1f0eefdae80c5ad85134f6be5ad87da2357460c7b914b1d436e1fbb06b8339c17be213d9c28862f4ee19344d612f6fddd61f0b9c75d63b5696ee7a161818cdabcc085d9efcc68443f84202e55660c92b8d4b065c48b33b2bca14fc5671ff2701a4a1bf5c59cd745472f32b6c57bc9818d24a2df9eb0a0528dbee9de80a4ef9075d244fbb94475579ce8d10114931e57e847096b5ffaccb0014ec1643780d02c03264554e934a84ca7c8eabe2763cc9d5c0abcb9a1c7092462fc17e4a9fd0299249e2bdc1e0ba6f77d4cca31d377806c7596096bd5f2a88d585aa65c91dc8b0a2f2408d09e54f5222a0c', '1454284801701', '1454284803067'),
  ('10', '2', 'destination', 'paused', '15', E'\\x8f246a65b6e4c74ed267789bab85b1a7d35f8d9480631b0edc0270257f2952c595ff03a4a9e9b38ad9434ba87734d0be1911e2ff34e163e2d0f8e5ba91d604cb5271def1f181e8ea20d03091757676a7dd7114c8921b8ed5faea83daa556baca60f76abb191c638c26e3aa0035fc3c5548b715af7a3fbf5783b0facad93d8d6b5b0476d0ecb0647d96247a13c5a01b7cc4f0afc4ba52bf598b2a291790e93f75e77d3a53a3fef525d902553b0655156b7449cc021f4f4f01138ba54a6b7ae851f93de2c9265a59c414127e35dddcd588142c9fbfce6034333eeb7001e06f9c99882622c8d86dd92b4d55b8c5d418ee6bf193dda5c732b836a3737010a21db1674b50a754923d948ccb131bd8ed9d16f9bcd21b0eacdb27b5b8e6d57bc04c3bd84e7d97d028899c2894d8539e8472802ff57c3aed7d6eecb9ed85fa694c94c1a975190e27aa6c4390b5e6db4df0a3e25455f5638f2164b84fdaa45b6f95516e6224d770c221a3820b2530830d44cd800010d9ee54e327c19a47b9c65ae6b894529985fd422bf80c4d0c13a76af0762a243e87dbb99979e8cf7800d7bd429706de364d44630941618e7a1b4cee9d6ef36f8cc2a040781a06d40a6e28e921c7b88256a7598e1a12c1a0fe50145c4a7b13654e329ed93909e869e868abd0ae881468c64d657df6f01a1b829c83df728d332d7eb79cb213b5538dc3f5edbc79a4cb5f75e8708bd3747315f33f8451621e39ebc818e3829f1efb37c224e9ff4c3be8945d74db497339a1d5eed6663c2a90cd0da1b853a503bfddc7a730571a0f6507c222525405825eda371dc863d0514b3c00b3c6fbf191bcd06f98d58a240a3632b05f6066b366ef7dd4c9098f4b7d6a9aecf37f28ff2e146ee7b0fba4e4375ce2232509d3ac920d89600e2c74846185b710fda2a307364381768ec94454b564e16d1b1ab08f871f018e1e931e3d0922e48e45453484da9486dfc3e82ba105663e202f769b4dd043a329971e6f10ec0340450238537d4a44e37a2bf8f41f', '1454284801718', '1454284801791'),
  ('11', '2', 'destination', 'limited', '12', E'\\x8f246a65b6e4c74e335ecb06c6aeb3f13145df6634c89d01055c55bc14d473e879e28f0915f2f1c32edf8c6251829c23011c158e00a9b033003f293f2bde289d83700cdfc9f24aac933c4254908452cbe9f22170d4973b92c32f48d51a72be85b0481d209f7f13a34f25e23abd0b57adc03836f76054c4dd73713645a22987868d22494d12c9013442e8643c1074e82c3f748dca9c6fb4cfe396106fc50d917d5fc25c4286c722c9697db1a8b0436f713f8d4c6d79b33c300ea079669846bf3ccfb2452143bad1c4fac8ea9aa042dc0a898011d68be973f1f25fbbb22ecc69c45cdf69b94af098abac5dba8d95232253ada6a0da95d67f8c724308745071fb9f98ce277ce905298c8f2fa6d8f682756e244cb6efbc341d45891e593702efe8894d1a2e0c107933146293e1c692a03c807f12433f3163d7eda4394f0e57fa52eef6c0c5720fa949a40fbef327fa5f1d8a012779e300de12763a59404f3aa3b0357224f14dc1e0c720692c343d8ca91b73a779c3954fe6b61b06bd63c58ce9d751deaa7cdb3b96ab807c83e50263f6f541efb932ef92d3b03c6960cf35d82c1071b488137a923a6eaf3be7bc40a667ee81c3ba60b0f64d29934975b50d641ca3f8074d167d53a33a4f0bd30f88ccdbea9695ef6f9d42d3ceb49a403e0c4d11c8b44170358ec9fe260bcbbfaac2081c27eacc1a9b6e3914d995afa2ebb894b4e6b4ae2522d0298edcabdfeacd53faae6185b9ad36f5adeef48980a096d44388a9a2660af57ef2728ee4ec43168397ee42e4d8d54d4633973384269698e8ca8a21696dc2d48a69169eaff9d8e68dde37cbdb8093c4c3de78e10ffb427780cadd4b69552a1df89e5103b40ec16dfc7eae13c54dfa4088ba412c4eda827168e40377c3f53e6a080f52414c786f48afebc286ca8d0cf6cbd20a46a60b729a6daeb664f8ff6006', '1454284801732', '1454284801732'),
  ('12', '2', 'destination', 'disabled', '13', E'\\x8f246a65b6e4c74e9b9819a460ec34ab452837fd352300eff29f189af4bf54141d1d1823e800a045e9bffb6bb0b4d257252ab1ff48b2c5a819702be788211c3480f489b2dd504e72a2577293da22a4b07c896f2f466708b7057add8669a1976f559c0e300f722fc4da1d25114a6e2c99f23e454b3023e1e57c176637039a34e30760a9daf7f727db330ab020ba9e3bd18916083553eef59da47a46dfbb5e5d18d68806f7e620ac26d2d75992cbc1b0c674a08243b487e47f76fd5ae66f7c2a9b5bb30e6b23c0fae1f3c8e63ebee997830fc6a00bf182c5ecf104d36aa9468a78652a2dd49dd8abe62561f95f83ff6e68b78868ca9431bec208817126696802573498d3896f6fbead39515e0112a7354e29edcc5866680e5d54d04f632236c540ee7a784c9e883a17d218f6773ef3bf7b349ad5189f97e2216da21f315520b7c37a00a74b3f9914355bb495360f5f3bf68eea83900418c143fe5b4234526c6bf8fd02e707f34714414869815fb78f6ee46ff35b8c774b88b665871bca0d023de1d804d226bea06415d509bc229063a5af69c2553fc2f368aba7c8fd33f75e3dd750f0d4093972036d7c5f5e605c961b6bb69508fb88aaa81720ef41680480a4208bd28a5fb24201816a8dc9699ca4461494c6d4d08995166c349f9c170e327c540a626df84458ab424054b99fb857a2b0dc77f12e57b723c776e2e5564b39e91d1b958370f27d1bc5c7ca818faf90a17f2407b5b6b64886f209adb8cd641be4e000faf1285974bd6e3ec9e583fbb739fb9063b006628605c59d1b49375f8d09bd66d70fa2af45253455e31eac01c1ec459d79f35979c68b535c94241a6e1a485bf665575d7d8de3a7e09f5a02f16c88d4f5f3770721a2b10ff87d3bc7742f70929ddcb8f5206b02dfefd5393e11f3b0f1512d', '1454284801747', '1454284801747'),
  ('13', '2', 'destination', 'deleted', '18', NULL, '1454284801767', '1454284802622'),
  ('14', '2', 'alert-channel', 'hook', '16', E'\\x8f246a65b6e4c74e703a7ff9243d123c4fc2b1f56caca8e9d253f72e76ab315c85fecc3f591b3d5e6bcf95ad58c8dfb7a50e996c354434390e532e24bbea2eec8d43e5daa7fa632d948309cde267c4245602739cd3ae216d27f481d4de016bc36a8f9826392dc580d4ca46e6319e65199ba0d451251edd78a9bb76f02feeed624cd20e3030a7dbe4615ba3299fbe4a675ae1efdd97a8de9f432b894fc5922cabd1cc8becfd81afc03798d3500a19d8cc4e6a4b93b39503b0b75bbcc8329bf49137f22ac6c4008e9bddf54099eb1004d66293266d79a99298ceb7314b48d7f22b80dace63', '1454284801816', '1454284801816'),
  ('15', '2', 'monitor', 'site', '17', E'\\x8f246a65b6e4c74eb8711d41b080a83b38d992ad3c5fa229026749e18da7630b50bbddd4f823762705f8fdbde982d6dbb382bbbcb38121b645697f6eec9859c6922eed6bc0adaf49c15a061cb6c0086f5014602cd0267af8f7126e26db4d24e6ff50bba659e90e9cb4b35c96d5a5cc47e375bce336ac260a3561cff16d0a72d20834127998037b4ea99823b08db6d823a88fae7003f1f51d0ded5cf1c5fd5f6699a6b2d83514820652f80f14397f9ed2266a831d3989c80a287c0861a9c9f033ed3a21ea45469bd891ac90eb0889a784bfcb34bfb22f52e664a928e3c4a36cd930da5f60f8d421ebe6443f7fe383370084ea192959cedffa6f1be182a6805100', '1454284801838', '1454284801838'),
  ('16', '2', 'key', 'key_01man0bs78f69s2ch8zjzhvnz8', '22', E'\\x8f246a65b6e4c74ec9ab15e836333ac012a012ad3c1473f568d98d4abe6122322b0b640f5cfec40dd6aee49f104e9a9cd63d1e3186b112256419231d0bff88a50ba8e419bda5f020f67aee3a83357e1d4d43e075f737bb59c737711b08615d8e1705a18682bf03b7e48f2d3581b20714cacafbb835ea4360031868ada1edb92b7ee7d41ba48536895f282e492a8811c2c029c4e9217262cecf441656571c6892f9956db73ce5d636b516d9', '1454284803486', '1454284803486'),
  ('17', '2', 'key', 'key_01man0bs7vf69s2chz6y90kj15', '24', NULL, '1454284803510', '1454284803522'),
  ('18', '0', 'project', 'acme', '25', E'\\x8f246a65b6e4c74e790ecc10f406f819e63fe67e89ee6f3e16a551d969046507a14525e5fdd5fb5eb1e9d320f9a8d25bfbeff5e637b59d5806c68b02bd24af7b3ac267e73d69', '1454284803535', '1454284803535'),
  ('19', '18', 'key', 'key_01man0bs96f69s2cjxvxgjq7f7', '26', E'\\x8f246a65b6e4c74ea26fefaacc30bc750c7883c4621e130f4090c964fe3ff5d2f6fd33bf7265bd938db5ba1b915e479278ed577cba915279cadc1d2cec3285151e8a17cc1a1f1ab63cfbbf7dfa7daa7c0f9c5c8b2f9a6d372a1dd214a59e59d9ee1c0cd17ed70729ebf691928460940770a466b9f94c32654875dc0465053397ffa911525c90a122e8603aedf385082302a553c5ec6ba621e5d908394dc9a0034561b7bf0c1f389f17a8', '1454284803547', '1454284803547'),
  ('20', '18', 'source', 'stripe', '27', E'\\x8f246a65b6e4c74edb4aaa6867db09e1bfada4ef100b98c48ea7dc371c18555e6602a104e7d2b731a24150b70ba17ec8c260e1c63030b2fb41fc0b43367673dbabf8c68a9f02d7fb328f8ff4e940b29af7fa495ab4f076a9e63d202edd47e539eed1fc6cceedd9e2a18c2420be897766f2993142c8fde3b7758df1a7a2724561ad088b387ca39efacf758eec97dfdd8880dcee359c218156a1f6146027079b347a6cf255322bfe1217526856b48859f2ad3733d3d820b9265be7d35b689aa344896a257a75a4a522ec35b7b1414bbe69efeffd2a5eef347215c08371bf121f47433974bddccd746d45939b6d3b4d108895fd190bbb889e11e500f45951269006b51e5ea36ff050648b1206ddfdf6fd1a56d61b3e63026724f56ab75159e8', '1454284803570', '1454284803570'),
  ('21', '2', 'listener', 'stripe', '28', E'\\x8f246a65b6e4c74e18fced279f2223debd93708de667d821dc20eaa25a5b9b7a09182b995239e9fe1484aafc8cdac2312bbe28f3d33efe0f5d599b803656d11b5136213a8427f43fc5b5ac50895f33bdfee28d7602dcebc65ca02c3898856eb3eb5346', '1454284803587', '1454284803587');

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
  ('2', 'evt_recovered', 'stripe', 'ev_01man0bsevf69s2cmwxejtwnkk', '1454284803727'),
  ('2', 'evt_well', 'stripe', 'ev_01man0bqmgf69s2c2wg9610mk7', '1454284801860'),
  ('2', 'evt_erased', 'stripe', 'ev_01man0bqshf69s2c4ets9qbbvj', '1454284802021'),
  ('2', 'evt_unmatched', 'stripe', 'ev_01man0bqxtf69s2c57nd2gaxdj', '1454284802158'),
  ('2', 'evt_discarded', 'stripe', 'ev_01man0bqy9f69s2c59eqx2ywnj', '1454284802173'),
  ('2', 'evt_dead', 'stripe', 'ev_01man0br3cf69s2c6504tepaw0', '1454284802336'),
  ('2', 'evt_retrying', 'stripe', 'ev_01man0br4af69s2c6mbka5tv59', '1454284802366'),
  ('2', 'evt_hanging', 'stripe', 'ev_01man0br5jf69s2c73wqk1jern', '1454284802406'),
  ('2', 'evt_paused', 'stripe', 'ev_01man0br6kf69s2c7ksxbb1rsd', '1454284802439'),
  ('2', 'evt_limited', 'stripe', 'ev_01man0br81f69s2c89p7vp984w', '1454284802485'),
  ('2', 'evt_disabled', 'stripe', 'ev_01man0br8rf69s2c8rcee0tcmk', '1454284802508'),
  ('2', 'evt_deleted', 'stripe', 'ev_01man0br9qf69s2c9a3m9yahr8', '1454284802539'),
  ('2', 'evt_thin', 'stripe', 'ev_01man0brakf69s2c9xhzetzse8', '1454284802567'),
  ('2', 'evt_fifo_1', 'stripe', 'ev_01man0bredf69s2cahavr5zp47', '1454284802689'),
  ('2', 'evt_fifo_2', 'stripe', 'ev_01man0brfqf69s2cb4reqweg56', '1454284802731'),
  ('2', 'evt_fifo_3', 'stripe', 'ev_01man0brgtf69s2cbnwdrt65ak', '1454284802766'),
  ('2', 'evt_keyed_new', 'stripe', 'ev_01man0brm4f69s2ccfscgqe3qr', '1454284802872'),
  ('2', 'evt_keyed_stale', 'stripe', 'ev_01man0brr4f69s2ccs59m1mdm1', '1454284803000'),
  ('2', 'evt_keyed_2', 'stripe', 'ev_01man0brtmf69s2cdn4hk711sk', '1454284803080'),
  ('2', 'evt_keyed_1', 'stripe', 'ev_01man0brtxf69s2ce5ny00n9k7', '1454284803089'),
  ('2', 'evt_keyed_late', 'stripe', 'ev_01man0brv5f69s2ceqgpg8bfp5', '1454284803097'),
  ('2', 'evt_XIwVpCDNaLMcnzWRGkvdUfRu', 'stripe', 'ev_01man0bs22f69s2cf1pcnksatt', '1454284803318'),
  ('2', 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01man0bs2wf69s2cfacynne5h3', '1454284803344'),
  ('2', 'evt_pruned', 'stripe', 'ev_01man0bpygf69s2bzeejgtnvc9', '1451606401155'),
  ('18', 'evt_well', 'stripe', 'ev_01man0bsa9f69s2ckjpsd0mhrk', '1454284803581');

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
  ('2', '2', '11', '1454284802580', '1'),
  ('3', '2', '11', '1454284803481', '1');

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/20', '18', '1454284803581'),
  ('heard/3', '2', '1454284803727'),
  ('monitor/15', '2', '{"revision":17,"health":"up","since":"2016-02-01T00:00:01.862Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:01.862Z","durationMs":20,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', '2', '{"observed":{"until":1454284803688,"firstAt":1454284801860,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284803611,"at":1454284801860},"gap":null,"cursors":{"snapshot/self":1454284801860,"thin/self":1454284801860,"snapshot/acct_1":1454284801860},"reads":{"16832":3},"paidUntil":1454026719693,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285919777,"ranAt":1454284803777,"agreedAt":1454284803777,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}');

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  ('2', '3600000', 'destination', 'paused', '1454284800000', '{"backlog":3,"backlogAgeMs":361550}'),
  ('2', '3600000', 'source', 'stripe', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'payment_intent.succeeded', '1451606400000', '{"events":1}'),
  ('2', '60000', 'all', '', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":95,"deliveryMsSum":375,"backlog":11,"backlogAgeMs":121515,"handlerMs":{"4":2,"7":2,"10":1,"12":3,"13":2,"17":1,"18":1},"deliveryMs":{"10":1,"12":1,"18":1,"21":1,"24":1,"25":2,"27":1}}'),
  ('2', '60000', 'destination', 'retrying', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":9,"backlog":1,"backlogAgeMs":121515,"handlerMs":{"13":1}}'),
  ('2', '60000', 'destination', 'hanging', '1454284920000', '{"backlog":1,"backlogAgeMs":121475}'),
  ('2', '60000', 'destination', 'fifo', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":8,"backlog":3,"backlogAgeMs":121192,"handlerMs":{"12":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":63,"backlog":3,"backlogAgeMs":120801,"handlerMs":{"4":1},"deliveryMs":{"24":1}}'),
  ('2', '60000', 'destination', 'paused', '1454284920000', '{"backlog":3,"backlogAgeMs":121442}'),
  ('2', '60000', 'source', 'stripe', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":95,"deliveryMsSum":375,"handlerMs":{"4":2,"7":2,"10":1,"12":3,"13":2,"17":1,"18":1},"deliveryMs":{"10":1,"12":1,"18":1,"21":1,"24":1,"25":2,"27":1}}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":23,"deliveryMsSum":133,"handlerMs":{"4":1,"10":1,"12":1,"13":1},"deliveryMs":{"10":1,"18":1,"21":1,"25":1}}'),
  ('2', '60000', 'destination', 'well', '1454284920000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":26,"deliveryMsSum":141,"handlerMs":{"4":1,"7":1,"10":1,"12":1,"13":1},"deliveryMs":{"10":1,"12":1,"18":1,"21":1,"25":1}}'),
  ('2', '60000', 'eventType', 'nobody.cares', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'dead.paid', '1454284920000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":24,"handlerMs":{"7":1,"18":1}}'),
  ('2', '60000', 'destination', 'dead', '1454284920000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":24,"handlerMs":{"7":1,"18":1}}'),
  ('2', '60000', 'eventType', 'retrying.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":9,"handlerMs":{"13":1}}'),
  ('2', '60000', 'eventType', 'hanging.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'paused.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284920000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":26,"deliveryMsSum":171,"handlerMs":{"12":1,"17":1},"deliveryMs":{"25":1,"27":1}}'),
  ('2', '60000', 'eventType', 'disabled.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'deleted.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'destination', 'limited', '1454284920000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":26,"deliveryMsSum":171,"handlerMs":{"12":1,"17":1},"deliveryMs":{"25":1,"27":1}}'),
  ('2', '60000', 'destination', 'disabled', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'v2.core.account[requirements].updated', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'fifo.paid', '1454284920000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":8,"handlerMs":{"12":1}}'),
  ('2', '60000', 'eventType', 'keyed.updated', '1454284920000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":63,"handlerMs":{"4":1},"deliveryMs":{"24":1}}'),
  ('2', '60000', 'eventType', 'balance.available', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.published', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":8,"handlerMs":{"7":1},"deliveryMs":{"12":1}}'),
  ('2', '60000', 'destination', 'paused', '1454285160000', '{"backlog":3,"backlogAgeMs":361550}'),
  ('2', '3600000', 'all', '', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":95,"deliveryMsSum":375,"backlog":11,"backlogAgeMs":361623,"handlerMs":{"4":2,"7":2,"10":1,"12":3,"13":2,"17":1,"18":1},"deliveryMs":{"10":1,"12":1,"18":1,"21":1,"24":1,"25":2,"27":1}}'),
  ('2', '3600000', 'destination', 'hanging', '1454284800000', '{"backlog":1,"backlogAgeMs":361583}'),
  ('2', '3600000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":8,"backlog":3,"backlogAgeMs":361300,"handlerMs":{"12":1}}'),
  ('2', '3600000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":63,"backlog":3,"backlogAgeMs":360909,"handlerMs":{"4":1},"deliveryMs":{"24":1}}'),
  ('2', '3600000', 'all', '', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'source', 'stripe', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":95,"deliveryMsSum":375,"handlerMs":{"4":2,"7":2,"10":1,"12":3,"13":2,"17":1,"18":1},"deliveryMs":{"10":1,"12":1,"18":1,"21":1,"24":1,"25":2,"27":1}}'),
  ('2', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":23,"deliveryMsSum":133,"handlerMs":{"4":1,"10":1,"12":1,"13":1},"deliveryMs":{"10":1,"18":1,"21":1,"25":1}}'),
  ('2', '3600000', 'destination', 'well', '1454284800000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":26,"deliveryMsSum":141,"handlerMs":{"4":1,"7":1,"10":1,"12":1,"13":1},"deliveryMs":{"10":1,"12":1,"18":1,"21":1,"25":1}}'),
  ('2', '3600000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":9,"backlog":1,"backlogAgeMs":361623,"handlerMs":{"13":1}}'),
  ('2', '3600000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":24,"handlerMs":{"7":1,"18":1}}'),
  ('2', '3600000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":24,"handlerMs":{"7":1,"18":1}}'),
  ('2', '3600000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":9,"handlerMs":{"13":1}}'),
  ('2', '3600000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":26,"deliveryMsSum":171,"handlerMs":{"12":1,"17":1},"deliveryMs":{"25":1,"27":1}}'),
  ('2', '3600000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'limited', '1454284800000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":26,"deliveryMsSum":171,"handlerMs":{"12":1,"17":1},"deliveryMs":{"25":1,"27":1}}'),
  ('2', '3600000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":8,"handlerMs":{"12":1}}'),
  ('2', '3600000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":63,"handlerMs":{"4":1},"deliveryMs":{"24":1}}'),
  ('2', '3600000', 'eventType', 'balance.available', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'well.published', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":8,"handlerMs":{"7":1},"deliveryMs":{"12":1}}'),
  ('2', '60000', 'all', '', '1454285040000', '{"backlog":11,"backlogAgeMs":241599}'),
  ('2', '60000', 'destination', 'retrying', '1454285040000', '{"backlog":1,"backlogAgeMs":241599}'),
  ('2', '60000', 'destination', 'hanging', '1454285040000', '{"backlog":1,"backlogAgeMs":241559}'),
  ('2', '60000', 'destination', 'fifo', '1454285040000', '{"backlog":3,"backlogAgeMs":241276}'),
  ('2', '60000', 'destination', 'keyed', '1454285040000', '{"backlog":3,"backlogAgeMs":240885}'),
  ('2', '60000', 'destination', 'paused', '1454285040000', '{"backlog":3,"backlogAgeMs":241526}'),
  ('2', '60000', 'all', '', '1454285160000', '{"backlog":11,"backlogAgeMs":361623}'),
  ('2', '60000', 'destination', 'retrying', '1454285160000', '{"backlog":1,"backlogAgeMs":361623}'),
  ('2', '60000', 'destination', 'hanging', '1454285160000', '{"backlog":1,"backlogAgeMs":361583}'),
  ('2', '60000', 'destination', 'fifo', '1454285160000', '{"backlog":3,"backlogAgeMs":361300}'),
  ('2', '60000', 'destination', 'keyed', '1454285160000', '{"backlog":3,"backlogAgeMs":360909}'),
  ('18', '60000', 'all', '', '1454284920000', '{"events":1}'),
  ('18', '60000', 'source', 'stripe', '1454284920000', '{"events":1}'),
  ('18', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1}'),
  ('18', '3600000', 'source', 'stripe', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'all', '', '1454284800000', '{"events":1}');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  ('6', '2', E'\\x0000006e3d78fa6f29b4ac8ddb344e78b4b4b3eafd45eccdc433f1813f4c830bd43b4d95b94c3b6d351d5d28b4d7a8cf21b41c4918e1cb');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('probe', '825ee72c-6fa0-49d4-b7fd-028e0347a3af', '1798148856094'),
  ('prune', '825ee72c-6fa0-49d4-b7fd-028e0347a3af', '1798148855566'),
  ('reconcile', '825ee72c-6fa0-49d4-b7fd-028e0347a3af', '1798148857885'),
  ('watch', '825ee72c-6fa0-49d4-b7fd-028e0347a3af', '1798148858124');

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
