delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  ('1', '2', '14', E'{"id":"alert_01manc1gcnfqft17aa449jthnr","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1gckfqft17a6vdnknf21","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:04.001Z","openedAt":"2016-02-01T00:02:06.193Z","resolvedAt":null,"summary":"\\"dead\\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', '0', NULL, '1454284926193', '1454284926193'),
  ('2', '2', '14', E'{"id":"alert_01manc1gcsfqft17atdwsjxe1d","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1gcqfqft17ajas04403d","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:04.468Z","openedAt":"2016-02-01T00:02:06.193Z","resolvedAt":null,"summary":"\\"disabled\\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', '0', NULL, '1454284926193', '1454284926193'),
  ('3', '2', '14', E'{"id":"alert_01manc1gctfqft17be8r1vpybr","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1gcsfqft17b24ypz0wbp","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:05.779Z","openedAt":"2016-02-01T00:02:06.193Z","resolvedAt":null,"summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454284926193', '1454284926193'),
  ('4', '2', '14', E'{"id":"alert_01manc1gcvfqft17bv45254y49","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1gcvfqft17bj49n92a5g","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:03.808Z","openedAt":"2016-02-01T00:02:06.193Z","resolvedAt":null,"summary":"Every attempt to \\"dead\\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', '0', NULL, '1454284926193', '1454284926193'),
  ('5', '2', '14', E'{"id":"alert_01manc1gcxfqft17cf8w46nsvx","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1gcwfqft17c3bmv5d3hc","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:04.549Z","openedAt":"2016-02-01T00:02:06.193Z","resolvedAt":null,"summary":"\\"fifo\\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \\"concurrency\\" or \\"rateLimit\\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \\"deliver\\" is running."}}', '0', NULL, '1454284926193', '1454284926193'),
  ('6', '2', '14', E'{"id":"alert_01manc1gg2fqft17cztykqsyje","type":"incident.resolved","project":"default","incident":{"id":"inc_01manc1gcsfqft17b24ypz0wbp","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:05.779Z","openedAt":"2016-02-01T00:02:06.193Z","resolvedAt":"2016-02-01T00:06:06.335Z","summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454285166335', '1454285166335');

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  ('1', 'aud_01manc1bt0fqft16g6kvzhnm0q', '2', '1451606401539', 'startup', 'source.create', 'stripe', NULL, NULL),
  ('2', 'aud_01manc1c0jfqft16gfdaamqq40', '2', '1451606401751', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', NULL),
  ('3', 'aud_01manc1cgrfqft16gtam6vzdz5', '2', '1454284802253', 'HOOKLEDGER_API_KEY', 'destination.create', 'well', NULL, NULL),
  ('4', 'aud_01manc1cksfqft16h1cnqdm4d3', '2', '1454284802361', 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', NULL, NULL),
  ('5', 'aud_01manc1cpzfqft16hc6xcn9pkc', '2', '1454284802453', 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', NULL, NULL),
  ('6', 'aud_01manc1cs1fqft16hk9eq4v9ja', '2', '1454284802542', 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', NULL, NULL),
  ('7', 'aud_01manc1cshfqft16hyd89dv5zy', '2', '1454284802558', 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', NULL, NULL),
  ('8', 'aud_01manc1cx3fqft16j4rkr3z435', '2', '1454284802664', 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', NULL, NULL),
  ('9', 'aud_01manc1czcfqft16jd6v6xyccf', '2', '1454284802745', 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', NULL, NULL),
  ('10', 'aud_01manc1d02fqft16jjswk1ep02', '2', '1454284802764', 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', NULL, NULL),
  ('11', 'aud_01manc1d0hfqft16jvsepj2tnf', '2', '1454284802781', 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', NULL, NULL),
  ('12', 'aud_01manc1d1zfqft16k21nmmd5yw', '2', '1454284802805', 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', NULL, NULL),
  ('13', 'aud_01manc1d3afqft16kdzzexekdq', '2', '1454284802866', 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', NULL),
  ('14', 'aud_01manc1d4sfqft16kkjv66a8em', '2', '1454284802908', 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', NULL, NULL),
  ('15', 'aud_01manc1d77fqft16kt13s5cxrj', '2', '1454284802992', 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', NULL, NULL),
  ('16', 'aud_01manc1dnjfqft16nf9nxmqkwv', '2', '1454284803451', 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01manc1d86fqft16mfn3m31n0n', 'dlv_01manc1dmhfqft16n0e5gghvy4', NULL),
  ('17', 'aud_01manc1dtqfqft16p0vz823t5p', '2', '1454284803623', 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', NULL, NULL),
  ('18', 'aud_01manc1e4nfqft16q0zr6awwks', '2', '1454284803941', 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01manc1dw7fqft16ps2t9xrggx', NULL, NULL),
  ('19', 'aud_01manc1en8fqft16vpdrpgjga4', '2', '1454284804468', 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', NULL, NULL),
  ('20', 'aud_01manc1evpfqft16xeh9j51kv8', '2', '1454284804674', 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', NULL),
  ('21', 'aud_01manc1f0zfqft16yjscyrvyms', '2', '1454284804843', 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', NULL),
  ('22', 'aud_01manc1fbxfqft171t0ac0ys0z', '2', '1454284805197', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manc1fbqfqft171mz7pe6z43', '1 matched', NULL),
  ('23', 'aud_01manc1femfqft172j8pfbjkmh', '2', '1454284805279', 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', NULL),
  ('24', 'aud_01manc1fg3fqft173emhfv19bk', '2', '1454284805329', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manc1fftfqft1735xs5pwbqw', 'read', NULL),
  ('25', 'aud_01manc1fgpfqft173t76y38sra', '2', '1454284805349', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manc1fghfqft173hws92zkyf', 'admin', NULL),
  ('26', 'aud_01manc1fhafqft1741jr8phnyy', '2', '1454284805370', 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01manc1fghfqft173hws92zkyf', NULL, NULL),
  ('27', 'aud_01manc1fhtfqft1748wharx53z', '2', '1454284805385', 'HOOKLEDGER_API_KEY', 'project.create', 'acme', NULL, NULL),
  ('28', 'aud_01manc1fj9fqft174yem98gqyr', '18', '1454284805399', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manc1fj4fqft174p5a3v2rrn', 'admin', NULL),
  ('29', 'aud_01manc1fjtfqft17518d4dy7s4', '18', '1454284805416', 'key_01manc1fj4fqft174p5a3v2rrn', 'source.create', 'stripe', NULL, NULL),
  ('30', 'aud_01manc1fkmfqft175gkbaw6k6g', '2', '1454284805444', 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', NULL, NULL),
  ('31', 'aud_01manc1fm5fqft175vy909t52a', '2', '1454284805456', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', NULL),
  ('32', 'aud_01manc1fmrfqft176cq679rm2c', '2', '1454284805480', 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01manc1fmhfqft17642hqv62bb', 'stripe', NULL),
  ('33', 'aud_01manc1fwtfqft1776f5mk11gd', '2', '1454284805732', 'HOOKLEDGER_API_KEY', 'destination.create', 'latest', NULL, NULL),
  ('34', 'aud_01manc1fxnfqft177b7rey86jf', '2', '1454284805754', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'answerAfter', NULL),
  ('35', 'aud_01manc1g45fqft1789rmjn3ny4', '2', '1454284805973', 'HOOKLEDGER_API_KEY', 'job.sync', 'job_01manc1g40fqft1780447tpv4w', 'subscriptions of stripe, only compared', NULL),
  ('36', 'aud_01manc1g7wfqft178rvsfk85pq', '2', '1454284806092', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manc1g7sfqft178kmyfzbm7g', '1 matched', NULL),
  ('37', 'aud_01manc1g84fqft1791g4hws1kb', '2', '1454284806100', 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01manc1g7sfqft178kmyfzbm7g', '0 of 1 done', NULL),
  ('38', 'aud_01manc1g8nfqft179ptjqg0ywp', '2', '1454284806117', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manc1g8hfqft1798qs8xrj86', '1 matched', NULL),
  ('39', 'aud_01manc1gacfqft179ymjjyz6yx', '2', '1454284806172', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL),
  ('40', 'aud_01manc1gd8fqft17cqn3sen382', '2', '1454284926260', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL);

delete from "backlog_tasks";

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('probe', '0', NULL),
  ('revision', '33', NULL);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  ('1', 'dlv_01manc1d86fqft16mfn3m31n0n', '2', '2', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803029', '1454284803258', '4', NULL),
  ('2', 'dlv_01manc1dmhfqft16n0e5gghvy4', '2', '2', 'well', 'delivered', NULL, '200', '1', 'dlv_01manc1d86fqft16mfn3m31n0n', '0', '1', '0', '1454284803402', '1454284803509', '4', NULL),
  ('3', 'dlv_01manc1dpnfqft16nvs3681rj2', '2', '3', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803493', '1454284803549', '4', NULL),
  ('4', 'dlv_01manc1dw7fqft16ps2t9xrggx', '2', '5', 'dead', 'discarded', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284803672', '1454284803896', '5', NULL),
  ('5', 'dlv_01manc1e5hfqft16qkfgzvq0sb', '2', '6', 'dead', 'failed', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284803967', '1454284804001', '5', NULL),
  ('6', 'dlv_01manc1e6ffqft16r7sde6447h', '2', '7', 'retrying', 'pending', 'server_error', '500', '1', NULL, '0', '2', '0', '1454284803999', NULL, '6', NULL),
  ('7', 'dlv_01manc1e7nfqft16rpzq28h7n9', '2', '8', 'hanging', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804037', NULL, '7', NULL),
  ('8', 'dlv_01manc1e9jfqft16s7k8pcxkm0', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804099', NULL, '10', NULL),
  ('9', 'dlv_01manc1e9jfqft16sbv20qm323', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '1', '1454284804099', NULL, '10', NULL),
  ('10', 'dlv_01manc1ecffqft16swxb5p3dte', '2', '10', 'limited', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284804187', '1454284804461', '11', NULL),
  ('11', 'dlv_01manc1eeqfqft16t8dmqsxp4d', '2', '11', 'disabled', 'failed', 'destination_disabled', NULL, '1', NULL, '0', '0', '0', '1454284804264', '1454284804468', '12', NULL),
  ('12', 'dlv_01manc1eh3fqft16txe2p8xvd0', '2', '12', 'deleted', 'discarded', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804340', '1454284804504', '13', NULL),
  ('13', 'dlv_01manc1ejrfqft16vdntz7sjwa', '2', '13', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804393', NULL, '10', NULL),
  ('14', 'dlv_01manc1eq5fqft16w7ws30m6jj', '2', '14', 'fifo', 'pending', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284804534', NULL, '8', NULL),
  ('15', 'dlv_01manc1eqnfqft16wpacc838nr', '2', '15', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804549', NULL, '8', NULL),
  ('16', 'dlv_01manc1er4fqft16x2t4sx7a03', '2', '16', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804565', NULL, '8', NULL),
  ('17', 'dlv_01manc1evyfqft16xtn66qm5nz', '2', '17', 'keyed', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284804687', '1454284804713', '9', NULL),
  ('18', 'dlv_01manc1exvfqft16y8xs3kx4f9', '2', '18', 'keyed', 'skipped', NULL, NULL, '0', NULL, '1', '0', '0', '1454284804748', '1454284804759', '9', NULL),
  ('19', 'dlv_01manc1f1kfqft16z1sxvypne7', '2', '19', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804867', NULL, '9', NULL),
  ('20', 'dlv_01manc1f20fqft16zk0jnpjy61', '2', '20', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804881', NULL, '9', NULL),
  ('21', 'dlv_01manc1f2dfqft1707wsk9tgwe', '2', '21', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284804893', NULL, '9', NULL),
  ('22', 'dlv_01manc1fa7fqft171f84aydk0m', '2', '23', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284805143', '1454284805158', '4', NULL),
  ('23', 'dlv_01manc1fe6fqft172eqqjth233', '2', '10', 'limited', 'delivered', NULL, '200', '1', 'dlv_01manc1ecffqft16swxb5p3dte', '0', '1', '0', '1454284805226', '1454284805305', '11', NULL),
  ('24', 'dlv_01manc1fs0fqft176s8b749pv2', '2', '25', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284805617', '1454284805630', '4', NULL),
  ('25', 'dlv_01manc1fy2fqft177zf5mxgb7m', '2', '26', 'latest', 'delivered', NULL, '200', '1', NULL, '0', '3', '0', '1454284805779', '1454284805860', '22', NULL);

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  ('1', '1', '2', '1454284803238', 'http://handler.test/well', '20', '200', NULL, E'\\x', NULL, NULL),
  ('2', '1', '2', '1454284803504', 'http://handler.test/well', '5', '200', NULL, E'\\x', NULL, NULL),
  ('3', '1', '2', '1454284803530', 'http://handler.test/well', '19', '200', NULL, NULL, NULL, NULL),
  ('4', '1', '2', '1454284803776', 'http://handler.test/dead', '27', '500', 'server_error', E'\\x000000f7e58180c5e5a59b4c80493d4b8b9508d2631c0b0e86d7b74db86c632258f26f5d7cec3cf88ca3a97bb9b7f8bbed1e8ab44d535ce9a625e471604c4f227ead267650663764723451702e525e5158b517cadb943d9c77a950c57cbbb76774fd4c7dc24c49edb2dc73491de8001e8e7b52d2a67c7f04', NULL, NULL),
  ('5', '1', '2', '1454284803994', 'http://handler.test/dead', '7', '500', 'server_error', E'\\x000000f1643426c847fb877ceedb9be2b363ffeaedde9e2328a23c76697c16ea2ca0a3e7a0f6e9489e7360f90996dff218efeca0727f3b76d04a9ff5d46a1628dcc2fb512179baab989ba33adc5ee07418a77a27e7c1c6582c8ec710832521306dba23a9674ac9213eced35ebdbb9c5164d0233c8f17ab13', NULL, NULL),
  ('6', '1', '2', '1454284804433', 'http://handler.test/retrying', '33', '500', 'server_error', E'\\x000000f3637bf8c28e9f86d5bd855dad5f86d8e4287ff2157a06a6cf5076eaf8924f603c255bb1de1435486b6782605eda0cbfcbdd4f387b6a0fe83c0f80aeccc8d9da4f52d1c13a1ca9c836d8bee1b84721ea95e3c791b7ce54a23e8ed485cac530c5ea81e862e788a3d43effc3b7127158d164364247eb', NULL, NULL),
  ('10', '1', '2', '1454284804431', 'http://handler.test/limited', '30', '200', NULL, E'\\x', NULL, NULL),
  ('11', '1', '2', '1454284804468', 'http://handler.test/disabled', '0', NULL, 'destination_disabled', E'\\x000000f96ec97222145fc71654ef13d97132285e6fff7522ab17f7f683d179be022478f28a68b53f30861bf548a060ab8a6e89ee65bf5c6cbcb39d8d19c17f3bb81c682912b78c962f36e4214b7d8112244245a905cba1d764bf79ac578351486989fa2057c94ee4a8b969fe', NULL, NULL),
  ('14', '1', '2', '1454284804606', 'http://handler.test/fifo', '12', '500', 'server_error', E'\\x0000006b77598c60300391f55ed71faef96853cd9702c0d269c67e94ff4b1995ebea810f61b4cce0c0e599819bd03d744915ee7c2981a8a98d951e6f6b6b25d00fd530566a356541f1c5ec67b8fefc0ce2882e57af736993b62773f1684d970a4fc65544fde1b50dc98815dce3ba6e25f386de6feff113a0', NULL, NULL),
  ('17', '1', '2', '1454284804706', 'http://handler.test/keyed', '7', '200', NULL, E'\\x', NULL, NULL),
  ('22', '1', '2', '1454284805151', 'http://handler.test/well', '7', '200', NULL, E'\\x', NULL, NULL),
  ('23', '1', '2', '1454284805301', 'http://handler.test/limited', '4', '200', NULL, E'\\x', NULL, NULL),
  ('24', '1', '2', '1454284805626', 'http://handler.test/well', '4', '200', NULL, E'\\x', NULL, NULL),
  ('25', '1', '2', '1454284805857', 'http://handler.test/latest', '3', '200', NULL, E'\\x', NULL, '1454284805832');

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  ('2', '2', E'\\x010000fc3173ca8e0978c3eda57f2f5af83a04a650c83329e181a5648d03ec9dea117500d99e70bd55129b9499d1336a8699f205cba5e286df7cecff3c451738620f99307fba55377f0c84cf47c6eb257b46c76de0a07c1c016938c616fc7db1ef44d323374821128fd6cedeebfc8a6d5f47f6b1391ab17cad6db76ec02f2fd1ddf662594ba9cc32a27ddbaa10fea734a87eb7ee60a9acaf6f47a17cbee977cb8d8be1b797c84e5679'),
  ('4', '2', E'\\x01000011b43a74a2f0e6d1c8d444661a133fdcf48fcd048f924c990474d0094c46869ec7fdee022ec71206ab898de3589fa0bbd3173667b286d71f7b7f60210f340c38126cf5a7b832a4e6db2584c4f26af6d5a93e881bba9a34b6632ad8fd6daf80adafde23c9a5516ecc690fe9a16b1318a9d1809492d80b528c8a30689e0d2330666b97543b7aceeedb89ac155cdcc22d6f9b37752940479bd16d2dec2def065881'),
  ('5', '2', E'\\x010000b774c31c3444907c6c5543ec126481bfb52d03bd0c998d8a026199edf484e08b3518bd9497b67aa484da8f79a3ebef1bf54c236df02969514fe285c305708312e205fc6b7014a64ec383c0b99bc0a99e78edc04f15685e43c211d6823772d1cb4c0af9c6d8d5b10c153a80662afa0242cdb867fe1d148f95619566422c9f5b38176a3116d4ca6c132f2322fc'),
  ('6', '2', E'\\x010000da47a8bd6bca743ce2e984d2f64fdaa3a0ee41f2b9a486f4cc906df27477b91f1520d84cb98455c85f107a684254c31dcd3d539e9a63bcbe1fa007e9d604d0f1583c1269c705cae086b052178266639809384dc62cb76ec9c8e0b9f2353c405068efc9829c50f1439aeed41ae6c981011ed263c596a28fe43a69875fa5204c03df4312c526eda3fb2acb'),
  ('7', '2', E'\\x010000d690c6c5b82904644a9fa4516e155e85f4d2cb54eb648458e9b3de318ec5a734a52869dc8b9aa688a6100ce4d8cf8628bfd974147380e2085c4728c0584a4d53838f8f05beb33b64e9543efa547edbcd041cbe2f6e0d0c53473957695cc5c4149dee0b3e46a5aeac227229c50aded12facd4133a9d8b79d8c882e567e0adf3140ef40508179f189834a77dfa22'),
  ('8', '2', E'\\x0100006862a7081a238b1b948c0900f23b7a9ee685b85725d03bb2f68d7bdf2e4ffa86d03e3dac9b4ee34d4f8e9f68ed10a32664818186bf33b1419053b7b7346c07b3368cb555066f71102a6eff095e2d3793baf88ad0ba1f5ef6b3b493ffed51df20b95d8727d19af0d085fc844f125c2200f623e666c201c4be99038855a12382133230e7ab7a4d29c61887455e'),
  ('9', '2', E'\\x0100002c590e481d27ec427c701737ce479e4c3a5146b04d0cf049e8423413a6594abdfdc0bc911c61b469002c23becbb4b384f7640ac7ed8bcfbac85dc9ef5c8d70d789c8fba8abd9d9ec42ea35a4c6ed1cb8203b9fd636bf764f296220bdbf80357aac1707765f3c0f1112d8f68fc9d9d9ed797292ea576d8cb398cd62ac88025d8b85df1356c609363f03'),
  ('10', '2', E'\\x01000022d68a943e91a0c5f7b9691474f65b4f8078843ea0a0b4798f34f1cf33d727df20ece5a3bf168af5ab6b3f7b8e595b235ebcd9995b5c9b4ff8c7afb113e5cdcefd26701643fef54c1741d3e23181c74f3f00bd4539d4f8e438a8a4e3f41de6e00b269893b7c7d1ec59d3b1f9e1567eb49a6f5b95aab7183af2c913c7bba5b4cfce041ef0a0a780dc2e37abf837'),
  ('11', '2', E'\\x010000ca953f5aa3f9cb579b3c77a9c10230e4153204f3b276fe0934a6edc546dc04da44a523e47b13f64683bb5fa7abf5db316ba93323b3d4491dfcf63181a05f640d26045c963ad1d3fc6a173c04257e1d6f33964d4ee24f77279ca1284b7f1fd22e21a2b1c0d7048a7a3a50c24f4e09cf68a1039c7e768518c125abc1e5099dad668b822f745d8c6c7dda'),
  ('12', '2', E'\\x0100004a554fd9f659b5c83e1ebbb1bdf5d427fb508fe26d3184f1da68edd39b5a7d7bbc0e2c84df023ce703d1baf6d96c2818fcb90f4205995bf68e4c2cd8172e52f6fa3de42d48c60dc78413ea1f54a41c73b90b7143e11b9dbf9659c973a92ba1eed73406dc5ff4708c13b59614671239e7afa3da672acd605f1308d867c42ea4ea84f417945bba2b0708a934c9'),
  ('13', '2', E'\\x0100009f9b7b7ce05a5b597447ae757c5402057da0695cd66c5b40d00ce2f577d6269d5b236e8fefe5417d5dace0c2ec9e931a8520117584620ea82bfa89561c627cd6eb000fb9fc88cb9c88ce3f67dd0afd6afd0574c6bee3654a4379a426b8ba7a11cdd04483ce342f0dac15358765988c29201db6132a4d77a363724796638fa35f84bbc9a0086422f286e384314963b346f26e04ab2eda6125555a4fd17dd1b6c09bda6f9c4a89bf701428a8285b96b0515967722248efd386'),
  ('14', '2', E'\\x010000dee0300f26cff244748aa0c22aae5fa30f587a0ecaeaeaaafc2466afc593a05ab4a7267e8bbde7611a2fe45c859e91a98802b0ea9976ef921f8b8c73ad5e2325af078aa6af7a679cb3a91c6c9d7ef7dea37a9712076ef764e03652ebb3d050e14c8c9569af7e4d1b3477b46a1b203c46169ae4ea9158da9412bc2e438052f71471e85dd40b6259d3bd82afdee7'),
  ('15', '2', E'\\x010000e8a877a623c8bd250eb533a5c669035d346fc3b8deae8b1a2268530ad20022884bb7ad3c7e3576d076df3c1da638682e497cca4ec465e43e18ab056d7745f3a15e32b33a99bc7377ca5401833a956ad187588febd5e1199f28bda1cbfa7b3b747d6e8b6438e7fa4a9646a7df2cdc854be58fd7194e51f69aa2834618acd893ed396db6b618228554225c059202'),
  ('16', '2', E'\\x0100003f5c7fc6ccaac81075c722d14749408760472db83ecde380a2c0b78fd270208b04e114125405b6152078c2c7d393121a7bad553d728c726f65c733b4ba75c8e7ee4a7781fecce46c9b932d83997d90cbe1ae23e367fbc056baf88f95d507ab821d6d3153d6377e826b3719fda992b27050c4c43b7438f726a1587f1675bf07af633dc9bf0d9f1d522a6a8d2421'),
  ('17', '2', E'\\x010000b8f052a0941d4f1c3774f189b387de2dee3b5a7a65813f2ec17980bea289a36288e1bcf6d729ad9168e98307a23be0b9780f9756b0415c0154771eb6f41e34871cec856f89fbaf244359c07f58d0acf477a98967fa90194dbf0c23e929a44bd48d53b315e0ce1bfde206242ca72759d78345dd965d8e6b38acc904b6ed0c100634edeece319606b99dd953d99559079462'),
  ('18', '2', E'\\x010000fed43788052f109a07b44776b51895785640335c2b6dae6781e0d5174370777d3c1ea1a1140c6302a77e1d79c94bb818b74ad97cbafdc53f77925fc2d920a719066c8b0c01d5be41f451d47b68548cbb384834fd294a04e2895d087e4b4ae8f2130e591d88af5f04698c8c15cad15749f7ee4b0a99d435e204c7941580cb416f63e8e70fa0116133a5cc2a04c16ec4c4f2'),
  ('19', '2', E'\\x010000ba544abdb8670a4b33eb7760499ed14144b2ea3679d2852eecd35f34216ebfce51af59b797ab142b392c5e98dc5c7d20ab03f47fd6a4b997993647cd608a2bb26bf29a44822bf9cfa92f4c864a171c7b4e79599bc6b74e692488a12452de78e0dd96a87b4e98795bd8b459c889941b0c269fc381988ba1de9fb17f75b8754b0702f16c4032e3d1a17859d770c75455'),
  ('20', '2', E'\\x0100006beb43bbb1382e9f84a2b83a607defb29675ac35003d4d281acf490a5cd8a553fc7cce802a29f36feb6cc621247c3772b30d5b31dbef0ce689dc9bccba2bbd7b4ac86b6b74d1986a4b5102c4ae2ce4aa552ad8f856108c9036c4a819150c1719e7a498346df29b68aff79935065e5a6871714b83dbdc50e544975c7e949658e35990d4398a176c8b85c012ff424561'),
  ('21', '2', E'\\x010000e5635c2ae68800e6a4dae3d56b97d5196dfbe11b0a1744a2fe21a5ab99f8e9ec8b7f0386b9b1d34a4e386e7503ffcabb8b9a7a02a21f9780b9d11447ac70114b9276ae8a8300d89695719aaa248dc015ddcc1581b4c2aa9aab4d8ede041e434532e11e6f2f0d945209f5d6c09c76dfc3e4554018bef12a6336525522cb64f68809b83cafd07eb355facbde10c6f574bdcf37b5'),
  ('22', '2', E'\\x01000003c35311c0b153d5e4c7afa9acc0b32991dad951237f40ad7ef1bd1a042a1006e91e2c9d302d2339f367aea91350d970cdd25c1e6befb5ff3345d844aa85ce5b54b98ac8353894d87d3f7c6729122cbcb5422ef0d82aea68038a5f358ba271e53afa4e4a266bed437d4a13976f6df86670eba6633f'),
  ('23', '2', E'\\x0100007183a2d756e3c657eab75da6317aeecbf5244a3d6d089e5195e055959ba42519d2c91ac5a19f6bc8ef5e71c9ab27978508d20f7d23bb60dc5ae216fe1de84bea7948849af945a0d59ac4f26bd46ce3a2463f00cd457006ea21018deb006aacb6e6fef42b65bc5d9dabcd9518abdde6fa01e3f0d319e0a0a2d3a491e3e4fc3aabea0f8b5604b7c2'),
  ('24', '18', E'\\x010000e948f0cd7e8adda3c67f51bb7fce2b003dbcee11a13afbf446f99a34f24adc93b1436b4da2c80c54a09a51127d2690f03e61a88a31a7776df4b5f8ba7be09e04a1417d682ff7a84b52484112d48f5565f83ffb77f5fd7bc5ca81dafb0db23255d7f5b737a94cd32968bbb8c53bda99f96da412880654f3f86e084a8e62b400ef3aaaf32f875e2fb46cb9589b551d5767932c051114a4f45a390cf4ff457c97e393a79fcb5423'),
  ('25', '2', E'\\x0100001111d826e30c07e0cbd09ddcbc2415ab0fd5cd340e0f7962dea5b070d77e2a4c784a2db07459708c7c315e2dea9c42ce54ad8c65a196285057b7df28c168217f89675d46f5b8d2be6d1da77669900485948872c7234b83f81a707e8555ac500bdd9edd46986e'),
  ('26', '2', E'\\x0100006c720826111c239b36772d01b5a88df4b6367ced9c5a2ea0268ad604e1d083a836015ea7a92f4b1ff31f8d1cd8aea625dd777c08760e31ae1d270b67a490f28ea938aa3afc06861796e81e20f02b643b832aec30232dd80688f28b8d834b7e965e696f3196109ea62f1431cd7deaf2daa67e1a475cefeb4fc04aae7ff0880bea10704931220205ce34e031443962d7388be3132e8d5a7f5400648f5629');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  ('2', 'ev_01manc1d84fqft16m6t0ertr3s', '2', 'stripe', 'received', '1454284803029', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284803000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '17', NULL, NULL, NULL, '0', '1', '1', NULL, NULL, NULL, '0'),
  ('3', 'ev_01manc1dpmfqft16nj32mf0afs', '2', 'stripe', 'received', '1454284803493', 'stripe', 'well.paid', 'evt_erased', '1', '2026-12-16.endive', '1454284803000', 'pi_3', 'cus_erased', NULL, '0', 'req_3', NULL, 'snapshot', NULL, '368', '17', NULL, NULL, NULL, '1', '0', '0', NULL, NULL, NULL, '0'),
  ('4', 'ev_01manc1dvpfqft16p9f9xgat5x', '2', 'stripe', 'received', '1454284803655', 'stripe', 'nobody.cares', 'evt_unmatched', '1', '2026-12-16.endive', '1454284803000', 'pi_4', 'cus_1', 'acct_1', '0', 'req_4', NULL, 'snapshot', NULL, '392', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('5', 'ev_01manc1dw7fqft16ppvkad5we8', '2', 'stripe', 'received', '1454284803672', 'stripe', 'dead.paid', 'evt_discarded', '1', '2026-12-16.endive', '1454284803000', 'pi_5', 'cus_1', NULL, '0', 'req_5', NULL, 'snapshot', NULL, '366', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('6', 'ev_01manc1e5efqft16qf2ej12arf', '2', 'stripe', 'received', '1454284803967', 'stripe', 'dead.paid', 'evt_dead', '1', '2026-12-16.endive', '1454284803000', 'pi_6', 'cus_1', NULL, '0', 'req_6', NULL, 'snapshot', NULL, '361', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('7', 'ev_01manc1e6efqft16qtxmjy6hzv', '2', 'stripe', 'received', '1454284803999', 'stripe', 'retrying.paid', 'evt_retrying', '1', '2026-12-16.endive', '1454284803000', 'pi_7', 'cus_1', NULL, '0', 'req_7', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('8', 'ev_01manc1e7mfqft16rbkqd3bmsc', '2', 'stripe', 'received', '1454284804037', 'stripe', 'hanging.paid', 'evt_hanging', '1', '2026-12-16.endive', '1454284803000', 'pi_8', 'cus_1', NULL, '0', 'req_8', NULL, 'snapshot', NULL, '367', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('9', 'ev_01manc1e9jfqft16rt55xm994w', '2', 'stripe', 'received', '1454284804099', 'stripe', 'paused.paid', 'evt_paused', '1', '2026-12-16.endive', '1454284803000', 'pi_9', 'cus_1', NULL, '0', 'req_9', NULL, 'snapshot', NULL, '365', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('10', 'ev_01manc1ecefqft16smk9bmhcex', '2', 'stripe', 'received', '1454284804187', 'stripe', 'limited.paid', 'evt_limited', '1', '2026-12-16.endive', '1454284803000', 'pi_10', 'cus_1', NULL, '0', 'req_10', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('11', 'ev_01manc1eeqfqft16t6cdsfmr2c', '2', 'stripe', 'received', '1454284804264', 'stripe', 'disabled.paid', 'evt_disabled', '1', '2026-12-16.endive', '1454284803000', 'pi_11', 'cus_1', NULL, '0', 'req_11', NULL, 'snapshot', NULL, '371', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('12', 'ev_01manc1eh3fqft16tgk29bapzq', '2', 'stripe', 'received', '1454284804340', 'stripe', 'deleted.paid', 'evt_deleted', '1', '2026-12-16.endive', '1454284803000', 'pi_12', 'cus_1', NULL, '0', 'req_12', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('13', 'ev_01manc1ejrfqft16v5c5mdgq4g', '2', 'stripe', 'received', '1454284804393', 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', '1', NULL, '1790000000123', 'acct_1', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '280', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('14', 'ev_01manc1eq5fqft16vwjck8myxv', '2', 'stripe', 'received', '1454284804534', 'stripe', 'fifo.paid', 'evt_fifo_1', '1', '2026-12-16.endive', '1454284803000', 'pi_14', 'cus_1', NULL, '0', 'req_14', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('15', 'ev_01manc1eqmfqft16wecas0bj1y', '2', 'stripe', 'received', '1454284804549', 'stripe', 'fifo.paid', 'evt_fifo_2', '1', '2026-12-16.endive', '1454284803000', 'pi_15', 'cus_1', NULL, '0', 'req_15', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('16', 'ev_01manc1er4fqft16wzazm8e785', '2', 'stripe', 'received', '1454284804565', 'stripe', 'fifo.paid', 'evt_fifo_3', '1', '2026-12-16.endive', '1454284803000', 'pi_16', 'cus_1', NULL, '0', 'req_16', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('17', 'ev_01manc1evyfqft16xnh6475qrx', '2', 'stripe', 'received', '1454284804687', 'stripe', 'keyed.updated', 'evt_keyed_new', '1', '2026-12-16.endive', '1454284813000', 'sub_1', 'cus_1', NULL, '0', 'req_17', NULL, 'snapshot', NULL, '372', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('18', 'ev_01manc1exvfqft16y6q7vvrepd', '2', 'stripe', 'received', '1454284804748', 'stripe', 'keyed.updated', 'evt_keyed_stale', '1', '2026-12-16.endive', '1454284803000', 'sub_1', 'cus_1', NULL, '0', 'req_18', NULL, 'snapshot', NULL, '374', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('19', 'ev_01manc1f1kfqft16ywxjs9zybz', '2', 'stripe', 'received', '1454284804867', 'stripe', 'keyed.updated', 'evt_keyed_2', '1', '2026-12-16.endive', '1454284833000', 'sub_1', 'cus_1', NULL, '0', 'req_19', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('20', 'ev_01manc1f20fqft16zdk90zh7rs', '2', 'stripe', 'received', '1454284804881', 'stripe', 'keyed.updated', 'evt_keyed_1', '1', '2026-12-16.endive', '1454284823000', 'sub_1', 'cus_1', NULL, '0', 'req_20', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('21', 'ev_01manc1f2cfqft16zzxr7hevcq', '2', 'stripe', 'received', '1454284804893', 'stripe', 'keyed.updated', 'evt_keyed_late', '1', '2026-12-16.endive', '1454284808000', 'sub_1', 'cus_1', NULL, '0', 'req_21', NULL, 'snapshot', NULL, '373', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('22', 'ev_01manc1f9efqft170mcsxskbyf', '2', 'stripe', 'triggered', '1454284805119', 'stripe', 'balance.available', 'evt_WJ77wq1Ejn9oq8GDoaG2d36H', '0', '2026-12-16.endive', '1454284805000', NULL, NULL, NULL, '0', NULL, NULL, 'snapshot', NULL, '357', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('23', 'ev_01manc1fa6fqft1714v3bz9cje', '2', 'stripe', 'published', '1454284805143', 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', '0', '2026-12-16.endive', '1454284805000', 'ord_1', NULL, NULL, '0', NULL, 'frozen', 'snapshot', NULL, '335', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('24', 'ev_01manc1fk5fqft175b4gnqqw5h', '18', 'stripe', 'received', '1454284805430', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284803000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '27', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('25', 'ev_01manc1fs0fqft176nc4f8d70z', '2', 'stripe', 'recovered', '1454284805617', 'stripe', 'well.paid', 'evt_recovered', '1', '2026-12-16.endive', '1454284205000', 'pi_23', 'cus_1', NULL, '0', 'req_23', NULL, 'snapshot', NULL, '368', '29', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('26', 'ev_01manc1fy2fqft177nfpfgafr9', '2', 'stripe', 'received', '1454284805779', 'stripe', 'v1.customer.subscription.updated', 'evt_fetched', '1', NULL, '1790000000123', 'sub_2', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '235', '31', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0');

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries", "pattern") values
  ('5', '2', '1454284803808', '[4,5]', '{"customers":["cus_1"],"eventTypes":["dead.paid"]}'),
  ('6', '2', '1454284804467', '[6]', '{"customers":["cus_1"],"eventTypes":["retrying.paid"]}'),
  ('8', '2', '1454284804618', '[14]', '{"customers":["cus_1"],"eventTypes":["fifo.paid"]}');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  ('2', 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01manc1fdwfqft1722qfas6rmr', E'\\xb25e4329a9b0bde66c79c908b5cce6114d60301c50ff2783d149e6a1e00120671bfd94317b35676bb2e3a8b3d6c21de80529c030edd4bc953e4336ebf22515b3b154c1d696b100c871d25e84c26d6f1eac08acb9650538a572dc0f08d1c4f94477ca59f69793adae8f2da3aa1695735d6ce740d1a059abe9528aa85b8e2dca203420b8012e59909f6c539fabfe3ff404053e717891a81f9e789b55c8a079efb7ab9d09f3d476b435c707ba3dc949280293d39cc364b41722d40f3d31ef1e0cdcdbf00122dae3f44b7102887651fe7df831026dfc1d99337361df371b40aab21896d0e51a04014daa5e9cc4af65cc376f688b97960b67321b446c194ee6b2747995d7257205684a9a32b795f294ba2b9d81d6892a6c2d3a19e283815cb1c8a0d8549542fb906ae53d5f8d5cf4af993443922edc2362033fb84765b15522c6d3050e8bc03f', '1454284865262', '1454371205262');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  ('1', 'inc_01manc1gckfqft17a6vdnknf21', '2', 'dead_letters', 'dead', 'destination', '0', '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', '1454284804001', '1454284926193', NULL, NULL, NULL),
  ('2', 'inc_01manc1gcqfqft17ajas04403d', '2', 'dead_letters', 'disabled', 'destination', '0', '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', '1454284804468', '1454284926193', NULL, NULL, NULL),
  ('3', 'inc_01manc1gcsfqft17b24ypz0wbp', '2', 'source_silent', 'stripe', 'source', '0', '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', '1454284805779', '1454284926193', '1454285046292', '1454285166335', NULL),
  ('4', 'inc_01manc1gcvfqft17bj49n92a5g', '2', 'destination_failing', 'dead', 'destination', '0', 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', '1454284803808', '1454284926193', '1454285166335', NULL, NULL),
  ('5', 'inc_01manc1gcwfqft17c3bmv5d3hc', '2', 'backlog', 'fifo', 'destination', '0', '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', '1454284804549', '1454284926193', NULL, NULL, NULL);

delete from "job_rows";
insert into "job_rows" ("job_seq", "digest", "project_id", "is_matched", "sealed") values
  ('3', '11908fa8f13e81f3c70505b577afc1933e2b3f26cabe6598a', '2', '0', E'\\x0100002b6c73fdb68fb97cd03ad3bd01ab71f12b9d6eaec1cf7177ddd16c0d2f7752129fe0429e82c98c9f7ed234ff7499cc19ed253d1bca9765a9bd826d8d69889ee416be4bf7db76c254cc4fa9f7ccb6822d7a25ab4266730ed6d7ebefed02d1e1e83580d12245aeb20da6e88f81a23c64d8b5212a5d25bcdb71e5719d2bd8cbb28c873c18af9c316ab84500a28acc65582073ab5c07355bc318afa1e34ea04fd93b58bb1485516789646dd6');

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  ('5', 'well', '0', '2', '[2]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  ('1', 'job_01manc1fbqfqft171mz7pe6z43', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', '1', '1', '0', '1', NULL, NULL, '1454284805178', '1454284805226'),
  ('2', 'job_01manc1fmhfqft17642hqv62bb', '2', 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:05.469Z","dryRun":false}', NULL, 'done', '1', '1', '0', '0', '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:05.000Z","until":"2016-01-31T23:58:05.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', NULL, '1454284805472', '1454284805700'),
  ('3', 'job_01manc1g40fqft1780447tpv4w', '2', 'sync', '{"source":"stripe","object":"subscription","send":false,"force":false,"readBudget":4000,"hasRows":true}', NULL, 'done', '1', '1', '1', '0', '{"stage":"compared","rows":1,"listed":1,"agreeing":0,"differing":1,"missingInApp":0,"unknownToStripe":0,"toSend":1,"filtered":0,"sent":0,"reads":1,"fields":["status"],"apiVersion":"2026-12-16.endive","mismatch":null,"warnings":[],"differencesUntil":"2016-02-02T00:00:06.046Z","continuedBy":null,"checkpoint":{"step":4,"savedAt":1454284806046,"sourceId":3,"destinationId":null,"livemode":false,"comparison":{"seq":3,"id":"job_01manc1g40fqft1780447tpv4w"},"passes":[{"task":"sendEach","ended":false,"onlyUnlisted":false}],"after":[],"distinctRows":1,"rowsWithoutId":0,"pages":1,"lookUps":0,"notLookedUp":0,"endedAndMissing":0,"fieldCounts":[{"field":"status","compared":1,"filled":1,"differing":1}],"planned":{"ended":{"listed":0,"unlisted":0},"live":{"listed":1,"unlisted":0}},"outage":null}}', NULL, '1454284805923', '1454284806046'),
  ('4', 'job_01manc1g7sfqft178kmyfzbm7g', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'cancelled', '1', '0', '0', '0', NULL, NULL, '1454284806079', '1454284806096'),
  ('5', 'job_01manc1g8hfqft1798qs8xrj86', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'running', '1', '0', '0', '0', NULL, NULL, '1454284806107', NULL);

delete from "links";
insert into "links" ("project_id", "link", "event_seq", "is_owner") values
  ('2', 'cus_2', '26', '1');

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', '9', '2', '1454284813000', '17', NULL),
  ('sub_2', 'stripe', '22', '2', '1798161087000', '26', '1454284805832');

delete from "migrations";
insert into "migrations" ("version") values
  ('1'),
  ('2');

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  ('2', '1798161098089', '0', '0', NULL, NULL);

delete from "plain_attempts";

delete from "plain_bodies";

delete from "plain_outputs";

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  ('1', '2', '15', '1454284803041', '{"at":"2016-02-01T00:00:03.041Z","durationMs":40,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "quarantine";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "postponements", "postponed_for", "receipt", "lease_expires_at") values
  ('6', '2', '6', 'ready', '1454288404466', NULL, '1', '1', '1454288404433', NULL, NULL, '1000', '0', '0', NULL, '4', NULL, '0', NULL, '1', '0', NULL, NULL, NULL),
  ('7', '2', '7', 'ready', '1454284804037', '2', '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '5', '1454284804196', '0', NULL, '0', '0', NULL, NULL, NULL),
  ('8', '2', '10', 'ready', '1454284804099', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('9', '2', '10', 'ready', '1454284804099', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('13', '2', '10', 'ready', '1454284804393', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('14', '2', '8', 'ready', '1454288404618', NULL, '1', '1', '1454288404606', '', '0', '1000', '0', '0', NULL, '9', NULL, '0', NULL, '1', '0', NULL, NULL, NULL),
  ('15', '2', '8', 'waiting', '1454284804549', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('16', '2', '8', 'waiting', '1454284804565', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('19', '2', '9', 'ready', '1454284804867', NULL, '0', '0', NULL, 'sub_1', '1454284833000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('20', '2', '9', 'ready', '1454284804881', NULL, '0', '0', NULL, 'sub_1', '1454284823000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('21', '2', '9', 'ready', '1454284804893', NULL, '0', '0', NULL, 'sub_1', '1454284808000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL);

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  ('1', 'rej_01manc1ffpfqft172zy8fgfhmm', '2', '1454284805319', 'stripe', 'stripe', '400', 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', NULL, '0');

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  ('1', '0', 'data-keys', 'data-keys', '1', E'\\x8f246a65b6e4c74e3747739b6573862b0db52c341746ad705481132d10aa0b96c70a373b6418e27e161384fed66c2c38cd6e4475de27a9805816c621f5d4cc2fb2ae4861335bae306aed6ed157c38e4b006029f742a2742f50200474d6462b6051709d146b1191bcd6f496a4ea7ba2aaf60df9b9a38e1fa173224e9d3385bc3689421b82a05e973bd71fa27bb21cde6fa03ee9e5bbc8e92cae7174ca7a7c0d26195daa411a8028a14bc8e11b6a', '1798161084186', '1798161084186'),
  ('2', '0', 'project', 'default', '2', E'\\x8f246a65b6e4c74efe6b85bbb9d90f092f386deb33a15ce24b3c93d15c6541a914932d96d77ac132243fe783cdd9dbbad7d4b91211219588e72e3fbc120eaeb354ca', '1451606401528', '1451606401528'),
  ('3', '2', 'source', 'stripe', '33', E'\\x8f246a65b6e4c74e3338aae186685f4845f4c1821af07721c24e0ab5f6bfcbb8865475642c881b285181f3117d3dc57b069482d3f0dcc48c5c438230607635cebfdd88ba374326a0b3d87b1b49ddcde8d893ef9ca95849bb849ecdbfd2a7f394e1ae7d4ef170770bc20724343638b6a7be04873cc76d5ce4bc419de9243246b3af98f47a4cabcc5dfae823c362f6ae318cad36395d71a7cadcb325b41572849b3abf88731bc808a4b04c6bf33df6ee3c4b08d161d2700f3a8d0c09f5a9c5aa18257982d04a2838a960e6cfc1ded878db74c04a13cd626b351acb9be284a617b6afa759413f6f5d8062e4857e3ad468be0e551c8c59f96de2c5d8461155ea268527845884d6bf57dd221e879f8ed95403afa68f0220f1c6095dabefd89a86b68c40f967fe20ea75b8aefef418b9ab39be7ca1bfaa83909360a19eb0ef576bcd4f86be2900a0d8161c839bb1f7a2a077121a7e9c448df4513da12981bd201e46437ac32e2f3d5693925dd810bb7720401a6c8918ad8b4fed5b87ee17f58ee7fed49ec569c2e6ced4b5fc6a786f744ac969aaea93d47a2c4bc1299aae832c1886c03506fdbfa6a26220989f87cd4e398b905bb53daf3081272155d6f488c6579ea79c2e18986bd85c7f6868348c6a60f22b41338d62d81e5236b35d4f8ecc2f1a7d386fd322c9dc65194f35fc75b5bf9a55273ca245675f7cc15be88e275aac8c4098db48314dc1bb7aedf45bb35cdf7bb559faa0a935adb874f7da002da621e18f', '1451606401539', '1454284926260'),
  ('4', '2', 'destination', 'well', '21', E'\\x8f246a65b6e4c74ea3b0bf37442080e6676e1d7fcacb9942c4fc714717c7b42890d6a8af066de274a7df47e6fa042364b94e026ae9b1d3f27ed3dba09836a4b4ee8ab3726a816f415dac4eb712fd8b9e03017cc2cb46ef9e42135eb262ff4bc4c56c124d0fbf8489fdd0afac25730aa0615809164490b2dd006e1d007dfb6fdfb3f950a85bdf349404c4806e61b36311217682eb4d9891c4a0c763377c0a9756d800d2446d9149a22052d995fe6d390f8d32d6f290bffb3e891dd366de7619bc3c98bb8ddf9ce436d8e282f6799be905dc26eaed5f6270613a834081b6308af9bed39acaf3c2d92f3674862facc59486dc0efc8453ab6631252f8a7fd204dfb326b38b348ba4b71038df9ab9619de2fd24349f9d7578343a3276766f9724d1da7b289f954bcfa674a8f8e813d4bcf94f3fc7371218aea9605401cbd63e1299ef11ec4d9a5a58350c2fb9acbe9ae78832d9d63accec8cd21844f7d424b92a73749f7e865fc470107c7f5e34e232fc6a4959c6e120aa1dd45d10b1861a08c79b5da819589c418c8865277d18839eecede40b5217da95c59aea0fc3381228d7f1525043d74b6e70a7f7aaab2915bf762d88225bc045c12d138705ab341b2eacf0c7f22388d28bf1ff0bcf7644bcdd9e67984eac614bd80a694c13920dfcd67f9897e12f09e35d780673b31a8c7cd80cc50fac8f7e5b333b90ece119eafe12f9d5a622ca99762cccacb493b6a387a384a0251f06cac2903ef6ef4befe503109509c441dcd32b679211834df9b96baaedc8c66b2725121623ffd2f261c4e69db5e0af3134d5aabd3a64bba1815f2d4ffbdcc988e3d27c8082f8e6713ad5dd16a95db8a6d27e35a2c994b6d34abc0c2f9a9a74cd78a63ed585d122615544ef14e06f3d8e532c8d9b9dcc2759c8128634cd464819ed1fd0eb76a967c56a5e90fcb41ba9', '1454284802253', '1454284805279'),
  ('5', '2', 'destination', 'dead', '6', E'\\x8f246a65b6e4c74e90aac4e763b173b4096dbdee1aa3b7f4325b58793b5f18c11ee41c0d9ce8377af6185fbbd9df028e9c4c8bb8279583f1fe0a6a2a199cc61f873f809a37d8efecdb2017ee7b2ffd9e73c8f97bc8dd4860f37cbf73bc806b5a6af546189e347ac7973b6539150b4319183af6cc3ec85329485fb59713d4ffa2405bd1bfa8620ef94aed460e535bccf791b9e7a1dbaeb3fbc1c4cedd134bfd860a46568ca2478277c321cd7e249ef4b83cde7547e2b0a98dddc96516adc602662bef1770c3a7759f9ecbc25d98645ea11d674e999a16177b5e2b6da8619db784d6f945ea06ed5fb58c08fee2b0d3adb63962f8665d140e4f8eed0491f90a8df15fd89a67a80f1abb1a5b69b1cec5d92c2c22d76d63d890fbb926974aa195d1616686072869460e0c8dba2b3bc93ec1f48016a393b03c991ff72f635e778dd1d6945488ff46d70d44408eb364c989078db4fcf9ca4ea7d7fb5d78cc748f9a427ba4ea299680c177b6d8ac29a24db429b11af92b2457c472e6685b9115b6310aba2106457cd290624f296b9f93821d38fca666442001a061b9881e1272ef24e4fd76507c22d45244fb0961c37dcf4b4fb507474e57e0c579bdeeda31e5e37e66ff4b73f1ea89b1ec4ae4ae04146c6f73073c805de487197ae181fa07fda7e99d7d0011cba833326c3d15f0f257cca7138680f7953e5e1357f82ec2b5d48614c7ab6aa6907aa2bb8d30022b667aac0e5a647c466fbddcf38495dbbd9e44da88accfc406ea93e028bb03767eb048dc3b04d3370befcb8bafbb697d60e3cfab44b638fb0268d1de0bbe36369bf9fdba46dd37b01e1870b1ccd1458d238140160306ee6847823fadcaa8fa1f586b76196117f6deddfd7859f72d12503183c8451808f78123a9ae244e5c8cb47c4e12ae8a4602e82c5d', '1454284802361', '1454284802361'),
  ('6', '2', 'destination', 'retrying', '19', E'\\x8f246a65b6e4c74efac563ee545bcdc99b93f703a4b3083eb583b673b8406d92afb9d5215580e6c7d2d4e65fea50a30792dfd350f394fb9b2be21d7d7ce9b5537b6a0048baf69ea7fac1ee0d740c51ec032c163e5fb449fd13171cef09a3e9e5908b5a3e32a60485b47993a3e539834404f0ad4daebaddb1b54863fed8f9cb02d8fba228c8e6aca5a6106198b7e7ccc2ebcd5328c5cee11771204581da5af172eed1cef85787b57d70eccc91f1f7a7986a36656ced16b7d7c58815c4f1276489b9f7241624bd23707690300b6d93ed8d5917c98f40c5ad6bbd5e012b723436e39112ad29dd6a6824fae647b50637f0a0868728c9dcb5537f22996e9e5a97e2b9b039b48f40cbf4320450ab8d455ea5030c24aadb1b1b44d6c45967bbd76699352112f661b4677f1237f80e4933671d6ad41ae0aabb680182137915fd50a3727ea0082e0bff1a7155dc2771c4881fd260f12adf48cb1a24d19980790569bc4e2bf8088bb9a35fc15ca90209254ef91db58c7d9622085d34edfc7bde5bdb466c030f809c93cde35148f6c83c78ba9f2b272e7632659246b5f27c3524f3c86cc100c25328a6d9037f4fd8f65f9f1958a59a7cb2424d5e754169a3591804bc200484960631690d57aa9708a0c26f04946bb10d35317b80a2ca923f30240cd268567b5361d166733791b0df96c9a3ee79d6b7ee27991e79d822d158675b2ba5552cedcb236d39f6bc670d2fdf13d836052e4070512b67dc1453952de47267b0f37c4fb699e91e2e46377f0073f4c110cd8315a0fb9233320819d79eac46ec72005eb122d84bd54805d88ef62147aa1108fe1ff1970f1a2b139ae92a9ed56e8da1557e0c9d68f43aa420fd4b27a24d7bf5260112f45ee8de3789ba3130a668c264e86e23e948ecc3d166e1e85e6f3cce83bbfc293a0d8d3bb7586a683d2e9a67db0f9cc68c096f70de9e3d203ae05c55ef093451dfe85aaaae3f221b664ada1314b447a1b50c4e71', '1454284802453', '1454284804674'),
  ('7', '2', 'destination', 'hanging', '8', E'\\x8f246a65b6e4c74ee6bbf7de31d7687e5cec7c220b6329a571f05cdf2d454caddcd5629457768b7dda4273f541f4df1a3b17a68f35c6a67a4a632615ee9e9eb90bcb9df1606994a317009c62c944439ee1bdaf53261a015df94b0397d9ac02c0acf4eecdccb3568292f6dff7e157c1d00ca0e7b71476c2ba908c7e77b889b11fc257be4b0247d2d8470e91fe801e7dd39e691dc44ffb094d4f74be3aec78d155124bfd8688fb61c0aca05917f6438fe69a24385e2bdae341f2ff8983265912870eff860359bd12a726fb4cc852c397a59e3c76b192a66b440335fc00401d677f31e017969ed411855deb23e043287394e4fce8531e6daa388e8dd9a29c275f1f2d65d2cf79119887a7de70620142165a757c4d34e669a56862cca097dc2d19963f97ef9749dcdc2d6a77058af5958e29e9f0095f2e37576e7b812db1357be64d2fda822e8053ba7cba0fa150642d41d2dbfcd74622e768f760d4a78f96f33f09d95850a1daaae7434d15fc499efed84574b9d11be7aed7db2fa9e95dcbd59d9a4732c9ace4f09d418c0afd707538709671ca0bf42d5e87ed66e11f3045f6acf201818f9b99c1fbd0b72187e8ed9513ceaf30d95516f7ed1b13e19a063bf9676f9dbaeaf3c90c64120538fd0d9b798197edf5ef825d338e9cd3fb66be4713a4dab920366d32cbbfa9e3f67389497c187e4d87531a1099e032d0f4c7a63127136ef335a77a759f5b6e46c9d3ef7a817700f509e9d65db9d9d438e7dbf190c00d55952453e2fe846024e0db4eeb6349f8560f665c55953c84f09ec06951545bddea5f9ccd911834e25512166de915ed3cfd04604491f9ea3a11d0e60a607b66a0349e4ab5154a052e18b78d7e12c6b7730d88b3b2ef2e13f332c7e930c258313e3c8e1af81a2d718da8df825bab63954c938ed739b691ac48f2dd881cfc68', '1454284802542', '1454284802542'),
  ('8', '2', 'destination', 'fifo', '9', E'\\x8f246a65b6e4c74e731bd7e2365247b9ceced83d0f7b5f7c0007fb2822e00ef8be64dd4b4e8d41714cc329d34f9b4ca49bc25f413807b620dfeebbff594dc5ec62cf06276966dec68de13779fe12259cf0a9bf00387018fd6ae59cfb715441992855cb7855b12b9e8d5c75667c5071d6b3bd97e7dcfecce7736b88eaec0e632dcc8927bdecaaf2de50a77b3e8c496cd65bcc9ce8775cbe224bfba178057a0fa8c7bf34363f8b8ef085583d5f979fff33733e3ced14f03d8433371c60c50d140aa029756576088d40f8b5bb7c027c78ead350cfc07037a92f37d5ba888522fcac1f9b55161c0ae633d80f713b1c6b3abdc617743f5da709104948bd796581de0e4b9da32ad1bdce2136de055d70497488e71afb356844034fa7c5fcafdeaa3b769d2ad6c585d46b0cc495b75e665da5c53d569a180be547bdadc0cff58abd470f8106c7557d2eda2b73bcf406dfecb81c2f2bf788db16f5c95e3d794a0880a8c28a218476931f7db21f6f5566af8440e3bbeca80d7586d7b67d50fe2cc168c67936b3d2e7920117aa9186355d39011527a422c121d62b624dd577edb6f6509e0d15a14de9984fbd3d2d779c0d1b7994bf837f76448a60323b08b33402094a0a7301a2480b48785ee8654c3ce1fabda4c669fa9a08bbf01c4a3f3ae8221b0a1b140dc1eab4791f3f0faf6e1015a9adbb934beb37d6f196b698d86e503689e33906517cf7a39eb543fcecfc9b5b30daff0ab32b07d31c0a3f49f1f683be6dfa466229761534a515a7c4755dd928518b0ae39c9ed1fe90ddf47210d665e37034e19ceac16fc35671a244d3965fb52b464ec520bd1f712778794dc942712f285a57617d1ddbdd39032e453eef4340e03b6f43a491af5a3b5e030bc7f5d2fc4e8152d562cfb401bee643e4b99e35a762b7d396b4f7261a2e482bdd361be3ad93d31ca9c56bd90a4917758eb59226', '1454284802558', '1454284802558'),
  ('9', '2', 'destination', 'keyed', '20', E'\\x8f246a65b6e4c74efe20fed1370e636620ef8b8d0bbdc7b7a07cf341385e4e5ccb7c9b3f386d118b48a8b4377f0f05914b96c70e5bf2be2c828032155c9be5aaf5be56eca9bf884b84c28e389d0cddf95566710682eac1b0d7e6d7314d589ba222fd4a87ac9bb80a62b260ecd44f23d812dc338be9033a0c39f73383d50ec7caaa2c78d405e109da616a7c61936e6210d92cb57a671dd6218e1dc6e6408334545802ed640f8ada5f75c7a9032b76a0b3218942120faecb23c5c071726dff1e2d821a8344dad8a7388f49022262c4a4f596ad3dcf59bd644dbf67d3d5a21808ddd6799f51e98e5f07cbba6ce9665775b914a8e53331350e183a2377281f48a5a1322c9b5045f9acf7b71aa1aad1ab7fe161f20e398c4639c2836919edc6d3e1f027f40738beff5b26a9f8263871cfeb5607c47d25c0bc0c92cb73a3b8473e73113393ed878b498c3157cc70af27949d3e348f882314a23e0cf56d41c7d2fd7875b48404931727fc1f5ea6cbbb7e310c1d57587b8fcdef60c97bc4aec6fe0e3c9e93f6d433279a7fe4d13bf241620a3738b97de5df5638fdb6e3de883842dde405e1901a34fde2b151f5f23104dbc1201fb39d986b3d2557842872cb349f42d2d2d796ca042018e5468ff3ab4a7a3bd591e13b7785e734867f84703152f4864991ef3740ebda25b240e014abc9f136489c9001aab85080929dbac32c1b0f761ceb49dbb6f086bea64cf4fad16861f0a4bc3bcd31bc58b3f4d95c9b7d4c8c2d46ab20d20349ab06c80d978f7442fefba0ae573ad079764e5a87db119536b4fa9dac76b041213674a552dded1d109b25cbb13b5f14613707a29d835b2216e1b5d69be61cbc817eea382ed7e03a076604b598a2e09c4143d4264c2cec7c81015ff245e48a9d68a581b74d9c035bcdaa6ece31c608efcfbb0647933dfe9cdb7b0a1e89c0168a3282924478dd79cb57f587c5d1eab54ccfad66294c009c60ec2c91d6623ca70ef1d468d74b4e383799d26253286f56279efe00e4b2efec', '1454284802664', '1454284804843'),
  ('10', '2', 'destination', 'paused', '15', E'\\x8f246a65b6e4c74e8f0d8189ea34908cae7174ccab495510fd81aa407ceedbb4f9e01ed2066248ce0e5b5e9a7633c9c85c36cd6a2e233d202e99b7be2e156575219040550486921e7ee511c6cb195b1f78697f4f9a82c47699c70786bc07d31ab281f244d0f10a533c4559ae0ad1de2c24f2570ecd9fcec89f2a98c99bb57ba8ff4563cca0a78340ec925b4fc7061945962801071cd897b8e13e3c7a275e0d56d7506fb53c9601464f17456bdc00ab99ffd9c8732da23d8bd70e95cdbe9503853568431aceb09a2b4b39ad00f6ca5585ba9c869a1b55186bce12f19b561014e16b897e203e5bd3da5f390d60f6c79d7b4ea94b52a9d586ee93a8d0ed205f16d4ebbc28fb7b32df894db8932f936c721929bedfb9f69741039a921eafbd7d68bad78ba7ac978c7f5bcceba757f63f22ea7ee8315ccb542a68ec393c9fc87f6cd3a9209627ecb8ee566c8ca374f8daf8f81359666ffaaf8ba25076dcdb6b349b2c382fed351c0033854d28025fd14f75846b5caa1c4c2a82b736fc6dc3ea6ef5aadd8bae2e13833c424a5dd5ab9fa6c2c4bce53da5f6e7d399106b84c9a7084e403e31b97d0f19af25acc4e8569d8cd246bab528bb9e728dee20f9b010e07e85d30f5301ab4d22b46ef80e8612d25bb209f5b3602b4fe219d76082536f578b962797246c8a4e60b88dc13d41a6624561b5cf7592d2684c278395682374e42ea535d606a84eb3a82b82a65da2485cc801538cfd8c9136dd7af48320b4cea01760120c58637c90f175a2e704bd300468a3ae5eaf55d3dae92680e0a7c769549ebea3be24f0acfe5577cf265ea512f4dd47832e6d353680b41cc095524a86f9ecc057e50c79b5b9300d5fdeb38b510a06102fcbb19d0cd60e43094ba5b17e0f171ca97427a7e7727aefd54e8f8070fbea98ac36308a64752cf12be8c93ff7ee4e78748fb44db4b620d87535c35aee4eb1f6fd36450be3b1ec2a5ee72fa8302046e30f33e59b659b766af8bc68d80a15248dc6284558d61a897543cd17dbda200161bd64e4054e03f8de448f38', '1454284802745', '1454284802866'),
  ('11', '2', 'destination', 'limited', '12', E'\\x8f246a65b6e4c74efedb41cfca0dec4287b1b0cc00278fd8dd2ab4acfb633b930f962fba325019139f22add3eb37a08c6866e55f949de400e5dfcb15fe0f95aa87f84597feccffd3a45b0a11dde3c4092d3c48ac71a1e588d9afde7dfb53489504a8194f0ed3b4d5852e34d797ed72efa87015547f9f30cfb84c7be200d91a7029e331daf23f008236c8aa6aed524b6f48e11f2fde16063377aecceb0cdb0fdbf74917f701a872156a8c4c76ced4255398367bb39c701a3fbf1771c921fa44d63d856bea1fcc2472a352ebf2bc36cf99a2d26f072482412e12fc0b9501c72c6e5e567f5d889c5633b1b89cbf9017c2aba1ba74619d8ee2f6d4b1de3625950afb3d4ad62d3278ee44ef91f93dfbae68ef976d583c3a6ab9f50a9756bdcad4646a5e478dbf5ad7c188a7a432d2ddce49c1cd0d97290c6f322f1c16438c7826f1ecc5ee3d22917e182e3966e507573430b2bc90a7b8ef50195f73e2a425610520b9d154f9046d30847a24fb454aa46df45ff09113f9852e6703627005c2957a297e44a93f0a291cbccca8b8ee8918e453438f3ae271c7fbd4b57bb9610172d1c7e58f4de91f7f069e1b9434937247667e2b2d39927f51ef81ef4ce7188b55c18f34461e2ccb22ea21dfaa71325fe6e565c7765c33d6d2ce296e7a530c8f53fb4698702f0d4f47c1e544b3aeb999b00811ffe059e7d46e8cb83dd23b60fb7c9dd5298eab60af08c33f6f11f574ca6b61bb6ec6a8374300c3b61e98dd3b16eb1158d2b0d292f2f876ea65bed2964b17586787b45517c40f4eb33058e650e3d012390b87e7440890066b79b04bc9c38e29fa7a7ec1b338f04d161ab62ba601bd76855176050806444525a8e664d010e4e9217b20af5a5991675618c18a96db72b6900c76342d178a6b01805ffdc9255d463a389cbb3676cddb15958ceb70571cc1ed64f29ab57627509cb63b06890bf46431f2ed', '1454284802764', '1454284802764'),
  ('12', '2', 'destination', 'disabled', '13', E'\\x8f246a65b6e4c74e7355988eab111cfb7bf24cfe2752ff339bc4275e3875fa24980b94556b151258473ea23d087403e9a130026e74274213d012374b4f32ca983f4f30bb2a19d315c7d67b2575181ebddf5661fe5cd29f0e2a69fda9b3d4fa0f7008a6dae4d54988ff64996f07a09b967c2bd8d0b37246f4c472f2196b787eae36b6d3bb7a427592d452f7e36cca2b9b43d6fdcef44232e40678f6cecf13829e7f27d2e4befcf3f39ab763d6d82a2447f5d5b2a7ce06075623cc94d03111271f32da4a9e3f212676c48f9231d75001a923a54ad11376cc1d7f224bc3b31e3a7e83ed0b47eab52749f717fa874a8916fc5efe17a58545492ac2d44bcb2c2504d02506dc6896f481841a0b307be03705b4bfbdee6000c5153f010ccbcda4f5c07d0214e3edbf400cfdd61d210941d3fa807de27a4e783b2c621ea05b3baed2843f8031c982e5b1aa6993effbd1d4a36a8caf303715d40eb871458e6e5db098d84efcdb44888c06ae055721a92f4ccf8c95165ba2355438fdda18c46d3ddf49d55d8c2a830ed0cca49547c6c931e8e3fd2d07b258e5c3af7f91fc4bc2b6eb8e12865e1a76cdf5b949ddb2a11c092b182f0b7ce39dd274da3358b8ba9fae2bd429089c46e96df1ca2422b2509bcc760832cfe70c71a70f419e873c1b46160fcdb505578295b5de92eeb567aea5341cc7457761247377f2f364a5781301169457fc3591966bb9d5e541cc0a9150610850a3cc04de87d4edf71b217fda3b67c0483077bc7cf1b7c3c04920a374361995ef444e5a8e05caa44a5e568ca40fcfafbb894ba8bb9fedfe3115b2cb9f58bf507b0a82f2ed85c222442871552f219767d9ca03e782f8b76c3e5eb3fc132b27274b1c2012edee7f3472bc8839c46034ae162a609a5eaa09e8a758f13f1cd13ee6ce7387557f340f500c4c9b859dfbdee57bf8bb', '1454284802781', '1454284802781'),
  ('13', '2', 'destination', 'deleted', '18', NULL, '1454284802805', '1454284804468'),
  ('14', '2', 'alert-channel', 'hook', '16', E'\\x8f246a65b6e4c74e6decd3bb4a455e1a342461b01e521e9f4e927c55966d73b865622bebc78f67f5f080c9ed500f7dce0bc54b09d430b9f073aebba93e36e52cf08a0f3d3317aa53ca7125f7c8c2682afbaace7d5b38b305f3824283c880889cc7696da84faa1fbf4009be744fce2ceb826c3410c3c7e6f168a25887c145cfb150af846cf50a2b2679ea8cba89417763d333d3a23c4add0960070f7afbf67b75e94dccf3eb04f8eb3cf77cc64dadebc6eae9e4e41d6e5476ca7e46ffefd8a1acc6bbc16910aef89c3a289b04538bd71be97b03aaa1c377338db4b50c52f4d6c03ccbb6a1', '1454284802908', '1454284802908'),
  ('15', '2', 'monitor', 'site', '17', E'\\x8f246a65b6e4c74ea84e88cec37701f1227b5e420559870424fef40a37426e63e16a3550813376d6567336e7796d4562ad61663ff0e16b95136bc499f6b83184f3a85020c193eb02fea207b64f1dd6dc8e3408a706f6248fa91c2a4ee10b5c4facbf5711707e2663acbbc4803aeb99f8eab17f00569d7fdbe6dee39689f665671dc9bff2472482e4364a4519906496177b269eafcded5e3e5fa86032e3caeda113757630dcd3f660c1dc8b55e0ad59c4e7eb26d23d08fee7470bc6019e332d7fdc2c520684f543cd7e549aaaaa9dcdff64ecc4257c4b4d52700336a6339cb36e5e426654fc8a592d562765fe56345c8189b2e280f7f82ab61d755a10ba02edab', '1454284802992', '1454284802992'),
  ('16', '2', 'key', 'key_01manc1fftfqft1735xs5pwbqw', '22', E'\\x8f246a65b6e4c74e039b41b9477272021842836531561015691843aaea150e0cbd67c612e8c8a977a6edb8b30793709db1e4cfc062ef42bd2a30d5d1c829ea08c7b062defa6107a5b0f81698b188be402df4f043acf4bc55306c4f5818750c816612ccd6d96ecc694892f28e69232e726c3a9bc3a982fb3df9e52a0d8eab14a0acf1c73f9a31c43f7c272fd26e25b1e07d15fc4e16daebbb681556e9495d6c8115e6e03d3ce483eab20b1c', '1454284805329', '1454284805329'),
  ('17', '2', 'key', 'key_01manc1fghfqft173hws92zkyf', '24', NULL, '1454284805349', '1454284805370'),
  ('18', '0', 'project', 'acme', '25', E'\\x8f246a65b6e4c74ee4c5d2f5a02e30f32d4157abda9a749c7bb4dd43f3965c44e159174a45fbb26001f8a5025ffdc54e49dd523e13ab02511088a1c792f9e08d4e651a212fb3', '1454284805385', '1454284805385'),
  ('19', '18', 'key', 'key_01manc1fj4fqft174p5a3v2rrn', '26', E'\\x8f246a65b6e4c74eec645a365337e80ef9ace6c9076355a445e0a8d769216ee54b58c4884159070da9b67f00253f08fed2246a2675f18239a23b3b3c2f9b86ccd210518dc139b9ccc11acbb304a9da78e7cf37977a04898d78d1c14a7bd1d3ba73f952b3ff369a6c6d0e1128e8b2850e358f927cbd1e6d676357ba2c1228ae25a93879cc6680d123a7baf92b12383aa40e9a449899d569f220b92f5e62fc6d3af1c9ef7ba25e55e597e5', '1454284805399', '1454284805399'),
  ('20', '18', 'source', 'stripe', '27', E'\\x8f246a65b6e4c74ee782b99020ac1d4c9e8256212f39ec4ddd5d07c5fba4d7889986fd15c5542b736e6535f70338e83f15dc7f05feb1b134d2f9a7394e6d3bcfb461ff3ff879b45779639a110152bbc4c6d473d09b21773bc267b51537f85d11b38333b066d8cb9c636519754cf1298e0a4eac5ec0185861310f57c78f8d96ae9d7e7be4bae4778a99b4ee7d814a3251059f6a5782aea1036ceb62780582d2680891039c989799a27f852a29e41bb3f105ee74a7fee823b8e438f0a0c39fae765396e1072a614c2ccdfbb8934467abdd20d79d4ef6f08a4fbc60ed30376d1193a613c6c18417e140b8cb1a9b34f9732d918ea87769177a135db1456fd3ad12bc343a2d5b5e657088d391c0e155129d2a5e204985e59975e05e233a9a79ed', '1454284805416', '1454284805416'),
  ('21', '2', 'listener', 'stripe', '28', E'\\x8f246a65b6e4c74eb1cbea502d264f67491c3f1176e1fc3bc0f9fdc90ae67b545b20d461defa15c88f06310edeffd61e3cd6d3ddc318a3fd3d2434e0903130aaf89ae4732f6309ad5a9850f5348fa0f4d50a8caf346d5acb8779f40536b32561d05b50', '1454284805438', '1454284805438'),
  ('22', '2', 'destination', 'latest', '30', E'\\x8f246a65b6e4c74e2fc6987b38f0da4a34d40eeb8465eab3acc3422fc9278c06a7ac15aba00da89cb2dcc111e5baf377aff0e2903c35443b919f5497c3cf73c00d4a1d0500f495ab94f2b5d2d7d007141bd15473ba735c448ac4e9b0d4001d3cf0c22202692c705237cd15f085eda4d63bd9cd7aaa259e1d4e29ef8f7f3f6ab0d7b031f80aa67c35b878977240e9c56820b32c8f8f7117d9af65893027c99b476c006d94035f6ec33378cb4cfd14e116bbaf947c33b7542641b09f3e1b22134019624b49109704fab8a78835c18d41e2c57839a3212b6d3af2d5be0794f274f1e576739dbfefccdf9f35a98fb62c390c90669ee621767d8849c1c09808846522d64e3b796ff236d1f5eac5040e5d61aa840e75ec49a6f289f7c76e493f52be1c50e9ca39e01a33f3b055bbbb2135728b0b7c0acdf2655ee1a18665fd029eac2bad1cb5715ce3fc52a9601d25c1162175c71a471672fce533c8a4af2cd040111e60bf4b27813af3bb96d92e3f3ebec3c969e9bb2ab0d3eca998055ddfd9398e9dffbe9232a9676c5700ed7b245260b6621a470a7e00896ba271d7554164e727dd38e9a023433b39b48c6368df13da63341818c7c5f860f21a64768f8abf411b2dad55c07fab218ae0fb945afceff956ccaa993f842799952a1c7406ec8d621105898b3cac83000d49fa3b761ddc0b0a0ce81fea96fd0f779453ff6620f1c826522948226cbd3d982afcad85ee5607bcdfc19dcc1b07df23a1bc06678488cd7ed05fe29137a04d22db91d537a479737efbfe8d8531191e3aaaac4c7f91af1880e25c32adeb8d94842192549dd376193e303d14323f468d2a1dfe3897ca9eca87b0c0f091ca9d057dbf1ee163770570361205f34f5fb48ed9bf55b55595c603bdf70724f733b2a348a282a6b90a17d6fba24a2951e7923dbf421c9f65ba449d1057c14c52b72737bede727677faf1d44a97e45917cfaf1d22125644db79327f9a2d6e115bba9c69939577d661e115fdfa97feb33e429e09f28243b8a876761eec569d5c3fcca8c8b0ff99d2ebd3c09a5d14eec0331fc1cd64ab3f3f1ac639ddedf76f7b27341cd4e898d83cd8bf15fbeb15759b5e6d7a181eefe2ba29ebb64de9f413dd', '1454284805732', '1454284805732');

delete from "routing_rules";
insert into "routing_rules" ("project_id", "destination", "revision", "rules") values
  ('2', 'well', '5', '{"sources":["stripe"],"eventTypes":["well.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'dead', '6', '{"sources":["stripe"],"eventTypes":["dead.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'retrying', '7', '{"sources":["stripe"],"eventTypes":["retrying.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'hanging', '8', '{"sources":["stripe"],"eventTypes":["hanging.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'fifo', '9', '{"sources":["stripe"],"eventTypes":["fifo.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'keyed', '10', '{"sources":["stripe"],"eventTypes":["keyed.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'paused', '11', '{"sources":["stripe"],"eventTypes":["*paused.*","v2.*"],"payload":"both","deriveThin":true,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'limited', '12', '{"sources":["stripe"],"eventTypes":["limited.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'disabled', '13', '{"sources":["stripe"],"eventTypes":["disabled.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'deleted', '14', '{"sources":["stripe"],"eventTypes":["deleted.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  ('2', 'deleted', '18', NULL),
  ('2', 'latest', '30', '{"sources":["stripe"],"eventTypes":["customer.subscription.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":{"types":["customer.subscription.*"],"readBudget":1500}}');

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  ('2', 'evt_fetched', 'stripe', 'ev_01manc1fy2fqft177nfpfgafr9', '1454284805779'),
  ('2', 'evt_well', 'stripe', 'ev_01manc1d84fqft16m6t0ertr3s', '1454284803029'),
  ('2', 'evt_erased', 'stripe', 'ev_01manc1dpmfqft16nj32mf0afs', '1454284803493'),
  ('2', 'evt_unmatched', 'stripe', 'ev_01manc1dvpfqft16p9f9xgat5x', '1454284803655'),
  ('2', 'evt_discarded', 'stripe', 'ev_01manc1dw7fqft16ppvkad5we8', '1454284803672'),
  ('2', 'evt_dead', 'stripe', 'ev_01manc1e5efqft16qf2ej12arf', '1454284803967'),
  ('2', 'evt_retrying', 'stripe', 'ev_01manc1e6efqft16qtxmjy6hzv', '1454284803999'),
  ('2', 'evt_hanging', 'stripe', 'ev_01manc1e7mfqft16rbkqd3bmsc', '1454284804037'),
  ('2', 'evt_paused', 'stripe', 'ev_01manc1e9jfqft16rt55xm994w', '1454284804099'),
  ('2', 'evt_limited', 'stripe', 'ev_01manc1ecefqft16smk9bmhcex', '1454284804187'),
  ('2', 'evt_disabled', 'stripe', 'ev_01manc1eeqfqft16t6cdsfmr2c', '1454284804264'),
  ('2', 'evt_deleted', 'stripe', 'ev_01manc1eh3fqft16tgk29bapzq', '1454284804340'),
  ('2', 'evt_thin', 'stripe', 'ev_01manc1ejrfqft16v5c5mdgq4g', '1454284804393'),
  ('2', 'evt_fifo_1', 'stripe', 'ev_01manc1eq5fqft16vwjck8myxv', '1454284804534'),
  ('2', 'evt_fifo_2', 'stripe', 'ev_01manc1eqmfqft16wecas0bj1y', '1454284804549'),
  ('2', 'evt_fifo_3', 'stripe', 'ev_01manc1er4fqft16wzazm8e785', '1454284804565'),
  ('2', 'evt_keyed_new', 'stripe', 'ev_01manc1evyfqft16xnh6475qrx', '1454284804687'),
  ('2', 'evt_keyed_stale', 'stripe', 'ev_01manc1exvfqft16y6q7vvrepd', '1454284804748'),
  ('2', 'evt_keyed_2', 'stripe', 'ev_01manc1f1kfqft16ywxjs9zybz', '1454284804867'),
  ('2', 'evt_keyed_1', 'stripe', 'ev_01manc1f20fqft16zdk90zh7rs', '1454284804881'),
  ('2', 'evt_keyed_late', 'stripe', 'ev_01manc1f2cfqft16zzxr7hevcq', '1454284804893'),
  ('2', 'evt_WJ77wq1Ejn9oq8GDoaG2d36H', 'stripe', 'ev_01manc1f9efqft170mcsxskbyf', '1454284805119'),
  ('2', 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01manc1fa6fqft1714v3bz9cje', '1454284805143'),
  ('2', 'evt_pruned', 'stripe', 'ev_01manc1c36fqft16gheb19ww8y', '1451606401845'),
  ('2', 'evt_recovered', 'stripe', 'ev_01manc1fs0fqft176nc4f8d70z', '1454284805617'),
  ('18', 'evt_well', 'stripe', 'ev_01manc1fk5fqft175b4gnqqw5h', '1454284805430');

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
  ('8', '2', '9', '2', '32'),
  ('9', '2', '22', '2', '32');

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  ('2', '2', '11', '1454284804461', '1'),
  ('3', '2', '11', '1454284805305', '1');

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('api-version/20', '18', '2026-12-16.endive'),
  ('api-version/3', '2', '2026-12-16.endive'),
  ('heard/20', '18', '1454284805430'),
  ('heard/3', '2', '1454284805779'),
  ('monitor/15', '2', '{"revision":17,"health":"up","since":"2016-02-01T00:00:03.041Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:03.041Z","durationMs":40,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reads/latest/22', '2', '{"16832":1}'),
  ('reads/sync/3', '2', '{"16832":1}'),
  ('reconcile/3', '2', '{"observed":{"until":1454284805556,"firstAt":1454284803029,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284805456,"at":1454284803029},"gap":null,"cursors":{"snapshot/self":1454284803029,"thin/self":1454284803029,"snapshot/acct_1":1454284803029},"reads":{"16832":3},"paidUntil":1454026721561,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285921700,"ranAt":1454284805700,"agreedAt":1454284805700,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:05.000Z","until":"2016-01-31T23:58:05.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}');

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  ('2', '3600000', 'destination', 'paused', '1454284800000', '{"backlog":3,"backlogAgeMs":362224}'),
  ('2', '3600000', 'source', 'stripe', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'payment_intent.succeeded', '1451606400000', '{"events":1}'),
  ('2', '60000', 'all', '', '1454284800000', '{"events":20,"copies":1,"attempts":10,"failedAttempts":5,"firstAttempts":10,"firstAttemptSuccesses":5,"delivered":5,"failed":3,"handlerMsSum":160,"deliveryMsSum":692,"handlerMs":{"10":1,"12":2,"15":1,"17":1,"18":1,"20":2,"21":1},"deliveryMs":{"19":1,"24":1,"27":1,"32":1,"33":1}}'),
  ('2', '60000', 'source', 'stripe', '1454284800000', '{"events":20,"copies":1,"attempts":10,"failedAttempts":5,"firstAttempts":10,"firstAttemptSuccesses":5,"delivered":5,"failed":3,"handlerMsSum":160,"deliveryMsSum":692,"handlerMs":{"10":1,"12":2,"15":1,"17":1,"18":1,"20":2,"21":1},"deliveryMs":{"19":1,"24":1,"27":1,"32":1,"33":1}}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284800000', '{"events":2,"copies":1,"attempts":3,"firstAttempts":3,"firstAttemptSuccesses":3,"delivered":3,"handlerMsSum":44,"deliveryMsSum":392,"handlerMs":{"10":1,"17":1,"18":1},"deliveryMs":{"24":1,"27":1,"32":1}}'),
  ('2', '60000', 'destination', 'well', '1454284800000', '{"attempts":3,"firstAttempts":3,"firstAttemptSuccesses":3,"delivered":3,"handlerMsSum":44,"deliveryMsSum":392,"handlerMs":{"10":1,"17":1,"18":1},"deliveryMs":{"24":1,"27":1,"32":1}}'),
  ('2', '60000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '60000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":34,"handlerMs":{"12":1,"20":1}}'),
  ('2', '60000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":34,"handlerMs":{"12":1,"20":1}}'),
  ('2', '60000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":33,"handlerMs":{"21":1}}'),
  ('2', '60000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '60000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":30,"deliveryMsSum":274,"handlerMs":{"20":1},"deliveryMs":{"33":1}}'),
  ('2', '60000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '60000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '60000', 'destination', 'limited', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":30,"deliveryMsSum":274,"handlerMs":{"20":1},"deliveryMs":{"33":1}}'),
  ('2', '60000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":33,"handlerMs":{"21":1}}'),
  ('2', '60000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":12,"handlerMs":{"15":1}}'),
  ('2', '60000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":12,"handlerMs":{"15":1}}'),
  ('2', '60000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":7,"deliveryMsSum":26,"handlerMs":{"12":1},"deliveryMs":{"19":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":7,"deliveryMsSum":26,"handlerMs":{"12":1},"deliveryMs":{"19":1}}'),
  ('2', '3600000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":34,"handlerMs":{"12":1,"20":1}}'),
  ('2', '3600000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":34,"handlerMs":{"12":1,"20":1}}'),
  ('2', '3600000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":33,"handlerMs":{"21":1}}'),
  ('2', '3600000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":12,"handlerMs":{"15":1}}'),
  ('2', '3600000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":33,"handlerMs":{"21":1},"backlog":1,"backlogAgeMs":362324}'),
  ('2', '3600000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":7,"deliveryMsSum":26,"handlerMs":{"12":1},"deliveryMs":{"19":1}}'),
  ('2', '60000', 'all', '', '1454284920000', '{"events":4,"recovered":1,"rejections":1,"badSignatures":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":18,"deliveryMsSum":188,"backlog":11,"backlogAgeMs":122182,"handlerMs":{"7":1,"8":2,"12":1},"deliveryMs":{"15":1,"16":1,"26":2}}'),
  ('2', '60000', 'destination', 'retrying', '1454284920000', '{"backlog":1,"backlogAgeMs":122182}'),
  ('2', '60000', 'destination', 'hanging', '1454284920000', '{"backlog":1,"backlogAgeMs":122144}'),
  ('2', '60000', 'destination', 'fifo', '1454284920000', '{"backlog":3,"backlogAgeMs":121647}'),
  ('2', '60000', 'destination', 'keyed', '1454284920000', '{"backlog":3,"backlogAgeMs":121314}'),
  ('2', '60000', 'destination', 'paused', '1454284920000', '{"backlog":3,"backlogAgeMs":122082}'),
  ('2', '60000', 'source', 'stripe', '1454284920000', '{"events":4,"recovered":1,"rejections":1,"badSignatures":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":18,"deliveryMsSum":188,"handlerMs":{"7":1,"8":2,"12":1},"deliveryMs":{"15":1,"16":1,"26":2}}'),
  ('2', '60000', 'eventType', 'balance.available', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.published', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":7,"deliveryMsSum":15,"handlerMs":{"12":1},"deliveryMs":{"16":1}}'),
  ('2', '60000', 'destination', 'well', '1454284920000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":11,"deliveryMsSum":28,"handlerMs":{"8":1,"12":1},"deliveryMs":{"15":1,"16":1}}'),
  ('2', '60000', 'destination', 'limited', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":79,"handlerMs":{"8":1},"deliveryMs":{"26":1}}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":79,"handlerMs":{"8":1},"deliveryMs":{"26":1}}'),
  ('2', '60000', 'destination', 'paused', '1454285160000', '{"backlog":3,"backlogAgeMs":362224}'),
  ('2', '3600000', 'all', '', '1454284800000', '{"events":24,"copies":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":178,"deliveryMsSum":880,"handlerMs":{"7":1,"8":2,"10":1,"12":3,"15":1,"17":1,"18":1,"20":2,"21":1},"deliveryMs":{"15":1,"16":1,"19":1,"24":1,"26":2,"27":1,"32":1,"33":1},"recovered":1,"rejections":1,"badSignatures":1,"backlog":11,"backlogAgeMs":362324}'),
  ('2', '3600000', 'destination', 'hanging', '1454284800000', '{"backlog":1,"backlogAgeMs":362286}'),
  ('2', '3600000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":12,"handlerMs":{"15":1},"backlog":3,"backlogAgeMs":361789}'),
  ('2', '3600000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":7,"deliveryMsSum":26,"handlerMs":{"12":1},"deliveryMs":{"19":1},"backlog":3,"backlogAgeMs":361456}'),
  ('2', '3600000', 'all', '', '1451606400000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1,"recovered":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":13,"handlerMs":{"8":1},"deliveryMs":{"15":1}}'),
  ('2', '60000', 'eventType', 'v1.customer.subscription.updated', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":81,"handlerMs":{"7":1},"deliveryMs":{"26":1}}'),
  ('2', '60000', 'destination', 'latest', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":81,"handlerMs":{"7":1},"deliveryMs":{"26":1}}'),
  ('2', '3600000', 'source', 'stripe', '1454284800000', '{"events":24,"copies":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":178,"deliveryMsSum":880,"handlerMs":{"7":1,"8":2,"10":1,"12":3,"15":1,"17":1,"18":1,"20":2,"21":1},"deliveryMs":{"15":1,"16":1,"19":1,"24":1,"26":2,"27":1,"32":1,"33":1},"recovered":1,"rejections":1,"badSignatures":1}'),
  ('2', '3600000', 'eventType', 'balance.available', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'well.published', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":7,"deliveryMsSum":15,"handlerMs":{"12":1},"deliveryMs":{"16":1}}'),
  ('2', '3600000', 'destination', 'well', '1454284800000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":55,"deliveryMsSum":420,"handlerMs":{"8":1,"10":1,"12":1,"17":1,"18":1},"deliveryMs":{"15":1,"16":1,"24":1,"27":1,"32":1}}'),
  ('2', '3600000', 'destination', 'limited', '1454284800000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":34,"deliveryMsSum":353,"handlerMs":{"8":1,"20":1},"deliveryMs":{"26":1,"33":1}}'),
  ('2', '3600000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":34,"deliveryMsSum":353,"handlerMs":{"8":1,"20":1},"deliveryMs":{"26":1,"33":1}}'),
  ('2', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":3,"copies":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":48,"deliveryMsSum":405,"handlerMs":{"8":1,"10":1,"17":1,"18":1},"deliveryMs":{"15":1,"24":1,"27":1,"32":1},"recovered":1}'),
  ('2', '3600000', 'eventType', 'v1.customer.subscription.updated', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":81,"handlerMs":{"7":1},"deliveryMs":{"26":1}}'),
  ('2', '3600000', 'destination', 'latest', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":81,"handlerMs":{"7":1},"deliveryMs":{"26":1}}'),
  ('2', '60000', 'all', '', '1454285040000', '{"backlog":11,"backlogAgeMs":242280}'),
  ('2', '60000', 'destination', 'retrying', '1454285040000', '{"backlog":1,"backlogAgeMs":242280}'),
  ('2', '60000', 'destination', 'hanging', '1454285040000', '{"backlog":1,"backlogAgeMs":242242}'),
  ('2', '60000', 'destination', 'fifo', '1454285040000', '{"backlog":3,"backlogAgeMs":241745}'),
  ('2', '60000', 'destination', 'keyed', '1454285040000', '{"backlog":3,"backlogAgeMs":241412}'),
  ('2', '60000', 'destination', 'paused', '1454285040000', '{"backlog":3,"backlogAgeMs":242180}'),
  ('2', '60000', 'all', '', '1454285160000', '{"backlog":11,"backlogAgeMs":362324}'),
  ('2', '60000', 'destination', 'retrying', '1454285160000', '{"backlog":1,"backlogAgeMs":362324}'),
  ('2', '60000', 'destination', 'hanging', '1454285160000', '{"backlog":1,"backlogAgeMs":362286}'),
  ('2', '60000', 'destination', 'fifo', '1454285160000', '{"backlog":3,"backlogAgeMs":361789}'),
  ('2', '60000', 'destination', 'keyed', '1454285160000', '{"backlog":3,"backlogAgeMs":361456}'),
  ('18', '60000', 'all', '', '1454284920000', '{"events":1}'),
  ('18', '60000', 'source', 'stripe', '1454284920000', '{"events":1}'),
  ('18', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1}'),
  ('18', '3600000', 'all', '', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'source', 'stripe', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":1}');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  ('6', '2', E'\\x00000011adaa83ec5746f871c7d60868e40642d4cc19f14acb08477a1c31a3caeec7bdec320f4f6b8aef7a61bc132e4a85b2e93135c1a3'),
  ('25', '2', E'\\x01000001b21adf2e0068d0088b9d579811b77ca84641c296bc0a56f5df9ce1feec9f20732a850c8b03ef64c6538e2034a037dbd3fbe7247435c33192233d5434cd76f269e5800a4a3d5d14ad775bfa134b44c3aa807f06c430a40964');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('probe', '1b93edbf-80eb-4d4c-8204-1c2c6d3569eb', '1798161103761'),
  ('prune', '1b93edbf-80eb-4d4c-8204-1c2c6d3569eb', '1798161099854'),
  ('reconcile', '1b93edbf-80eb-4d4c-8204-1c2c6d3569eb', '1798161103165'),
  ('sync', '1b93edbf-80eb-4d4c-8204-1c2c6d3569eb', '1798161103667'),
  ('watch', '1b93edbf-80eb-4d4c-8204-1c2c6d3569eb', '1798161103851');

select setval('alerts_seq_seq', 6);
select setval('audit_seq_seq', 40);
select setval('deliveries_seq_seq', 25);
select setval('events_seq_seq', 26);
select setval('incidents_seq_seq', 5);
select setval('jobs_seq_seq', 5);
select setval('nodes_id_seq', 2);
select setval('probes_seq_seq', 1);
select setval('rejections_seq_seq', 1);
select setval('resources_id_seq', 22);
select setval('shares_id_seq', 9);
select setval('spends_seq_seq', 3);

update nodes set expires_at = 0;
update turns set expires_at = 0;
