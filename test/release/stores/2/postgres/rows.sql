delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  ('1', '2', '14', E'{"id":"alert_01mamqrjqrfzs80ftf6kvyn0z0","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrjqqfzs80ft47e4menpn","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.183Z","openedAt":"2016-02-01T00:02:03.506Z","resolvedAt":null,"summary":"\\"dead\\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', '0', NULL, '1454284923506', '1454284923506'),
  ('2', '2', '14', E'{"id":"alert_01mamqrjqtfzs80fttq8h4mycc","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrjqsfzs80ftj9mq2jy7v","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.261Z","openedAt":"2016-02-01T00:02:03.506Z","resolvedAt":null,"summary":"\\"disabled\\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', '0', NULL, '1454284923506', '1454284923506'),
  ('3', '2', '14', E'{"id":"alert_01mamqrjqvfzs80fvdprdv3166","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrjqtfzs80fv49mawmhea","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:03.301Z","openedAt":"2016-02-01T00:02:03.506Z","resolvedAt":null,"summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454284923506', '1454284923506'),
  ('4', '2', '14', E'{"id":"alert_01mamqrjqwfzs80fvs3gpv2yt4","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrjqvfzs80fvm0mg6evh8","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.125Z","openedAt":"2016-02-01T00:02:03.506Z","resolvedAt":null,"summary":"Every attempt to \\"dead\\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', '0', NULL, '1454284923506', '1454284923506'),
  ('5', '2', '14', E'{"id":"alert_01mamqrjqxfzs80fwccjdbm4bp","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrjqwfzs80fw5nqnpfhfe","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.297Z","openedAt":"2016-02-01T00:02:03.506Z","resolvedAt":null,"summary":"\\"fifo\\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \\"concurrency\\" or \\"rateLimit\\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \\"deliver\\" is running."}}', '0', NULL, '1454284923506', '1454284923506'),
  ('6', '2', '14', E'{"id":"alert_01mamqrjt9fzs80fwr40r5eanx","type":"incident.resolved","project":"default","incident":{"id":"inc_01mamqrjqtfzs80fv49mawmhea","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:03.301Z","openedAt":"2016-02-01T00:02:03.506Z","resolvedAt":"2016-02-01T00:06:03.610Z","summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454285163610', '1454285163610');

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  ('1', 'aud_01mamqrg3kfzs80f25bmp7pf0a', '2', '1451606400845', 'startup', 'source.create', 'stripe', NULL, NULL),
  ('2', 'aud_01mamqrg87fzs80f2e1k07fkak', '2', '1451606400992', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', NULL),
  ('3', 'aud_01mamqrgntfzs80f2s1k9zwqqa', '2', '1454284801415', 'HOOKLEDGER_API_KEY', 'destination.create', 'well', NULL, NULL),
  ('4', 'aud_01mamqrgpzfzs80f32w7mgrqfv', '2', '1454284801466', 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', NULL, NULL),
  ('5', 'aud_01mamqrgrcfzs80f3fwxc5ach3', '2', '1454284801489', 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', NULL, NULL),
  ('6', 'aud_01mamqrgsnfzs80f3pm8tzh815', '2', '1454284801556', 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', NULL, NULL),
  ('7', 'aud_01mamqrgt9fzs80f3sx9tg32pv', '2', '1454284801576', 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', NULL, NULL),
  ('8', 'aud_01mamqrgvbfzs80f45jzmyhvwr', '2', '1454284801595', 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', NULL, NULL),
  ('9', 'aud_01mamqrgvrfzs80f4ahpa28q34', '2', '1454284801626', 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', NULL, NULL),
  ('10', 'aud_01mamqrgw8fzs80f4k78t39r64', '2', '1454284801638', 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', NULL, NULL),
  ('11', 'aud_01mamqrgwvfzs80f4y91dspyng', '2', '1454284801659', 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', NULL, NULL),
  ('12', 'aud_01mamqrgxbfzs80f50j3fn82s4', '2', '1454284801676', 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', NULL, NULL),
  ('13', 'aud_01mamqrgxxfzs80f5ecvtxk57d', '2', '1454284801693', 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', NULL),
  ('14', 'aud_01mamqrgyjfzs80f5kdf3t1g3k', '2', '1454284801711', 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', NULL, NULL),
  ('15', 'aud_01mamqrgzafzs80f5v95452v7w', '2', '1454284801739', 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', NULL, NULL),
  ('16', 'aud_01mamqrh5kfzs80f79836vjtn7', '2', '1454284801944', 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01mamqrh0bfzs80f6d758egf26', 'dlv_01mamqrh5cfzs80f77yvvdsa3h', NULL),
  ('17', 'aud_01mamqrh89fzs80f84gzr9m37h', '2', '1454284802026', 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', NULL, NULL),
  ('18', 'aud_01mamqrhckfzs80f900fetdnkt', '2', '1454284802168', 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01mamqrh9xfzs80f8wnx2dz8r3', NULL, NULL),
  ('19', 'aud_01mamqrhfrfzs80fdng5kfbrdg', '2', '1454284802266', 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', NULL, NULL),
  ('20', 'aud_01mamqrhkpfzs80ffaht4hbyx7', '2', '1454284802391', 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', NULL),
  ('21', 'aud_01mamqrhqtfzs80fgqvgkajx6c', '2', '1454284802521', 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', NULL),
  ('22', 'aud_01mamqrj12fzs80fkdysm02hez', '2', '1454284802822', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamqrj0yfzs80fk7byrhh51v', '1 matched', NULL),
  ('23', 'aud_01mamqrj3pfzs80fm1pc7x2rd1', '2', '1454284802901', 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', NULL),
  ('24', 'aud_01mamqrj6dfzs80fmsygj9pq51', '2', '1454284802976', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamqrj5hfzs80fmhzmnpyq6d', 'read', NULL),
  ('25', 'aud_01mamqrj7kfzs80fn8vv5bf2bs', '2', '1454284803020', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamqrj6yfzs80fn2xszmxtgc', 'admin', NULL),
  ('26', 'aud_01mamqrj8jfzs80fnk2w3vgb1y', '2', '1454284803056', 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01mamqrj6yfzs80fn2xszmxtgc', NULL, NULL),
  ('27', 'aud_01mamqrj9bfzs80fnrddmaspk7', '2', '1454284803086', 'HOOKLEDGER_API_KEY', 'project.create', 'acme', NULL, NULL),
  ('28', 'aud_01mamqrj9pfzs80fpd9pcmzjgx', '18', '1454284803096', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamqrj9hfzs80fp34bjjjdz0', 'admin', NULL),
  ('29', 'aud_01mamqrjayfzs80fpjrekm17bq', '18', '1454284803137', 'key_01mamqrj9hfzs80fp34bjjjdz0', 'source.create', 'stripe', NULL, NULL),
  ('30', 'aud_01mamqrjbxfzs80fq7pj5zn0pw', '2', '1454284803168', 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', NULL, NULL),
  ('31', 'aud_01mamqrjckfzs80fqcczqfbr5e', '2', '1454284803187', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', NULL),
  ('32', 'aud_01mamqrjd3fzs80fqrp46k1640', '2', '1454284803207', 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01mamqrjd0fzs80fqq4c2agmvz', 'stripe', NULL),
  ('33', 'aud_01mamqrjk5fzs80frydmygfn41', '2', '1454284803401', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamqrjk1fzs80frnjrr6ayps', '1 matched', NULL),
  ('34', 'aud_01mamqrjkffzs80fs1qw4xmcvm', '2', '1454284803412', 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01mamqrjk1fzs80frnjrr6ayps', '0 of 1 done', NULL),
  ('35', 'aud_01mamqrjkxfzs80fspz0bax2t2', '2', '1454284803425', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamqrjksfzs80fsahttg7xmp', '1 matched', NULL),
  ('36', 'aud_01mamqrjnkfzs80fssyqgbs108', '2', '1454284803474', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL),
  ('37', 'aud_01mamqrjr4fzs80fwh7xzgr2vq', '2', '1454284923558', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL);

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('probe', '0', NULL),
  ('revision', '31', NULL);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  ('1', 'dlv_01mamqrh0bfzs80f6d758egf26', '2', '2', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801775', '1454284801840', '4', NULL),
  ('2', 'dlv_01mamqrh5cfzs80f77yvvdsa3h', '2', '2', 'well', 'delivered', NULL, '200', '1', 'dlv_01mamqrh0bfzs80f6d758egf26', '0', '1', '0', '1454284801931', '1454284801965', '4', NULL),
  ('3', 'dlv_01mamqrh62fzs80f7zyr6t4m5b', '2', '3', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801958', '1454284801969', '4', NULL),
  ('4', 'dlv_01mamqrh9xfzs80f8wnx2dz8r3', '2', '5', 'dead', 'discarded', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802082', '1454284802163', '5', NULL),
  ('5', 'dlv_01mamqrhcvfzs80f9nanyq192r', '2', '6', 'dead', 'failed', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802176', '1454284802183', '5', NULL),
  ('6', 'dlv_01mamqrhd1fzs80fa45ydcbfex', '2', '7', 'retrying', 'pending', 'server_error', '500', '1', NULL, '0', '2', '0', '1454284802182', NULL, '6', NULL),
  ('7', 'dlv_01mamqrhdafzs80fanhsyp0rmk', '2', '8', 'hanging', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802190', NULL, '7', NULL),
  ('8', 'dlv_01mamqrhdmfzs80fb66y0dhgt8', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802200', NULL, '10', NULL),
  ('9', 'dlv_01mamqrhdmfzs80fbfanea45af', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '1', '1454284802200', NULL, '10', NULL),
  ('10', 'dlv_01mamqrhe4fzs80fbz4jkfqzha', '2', '10', 'limited', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802216', '1454284802261', '11', NULL),
  ('11', 'dlv_01mamqrheffzs80fcdwww7zc8v', '2', '11', 'disabled', 'failed', 'destination_disabled', NULL, '1', NULL, '0', '0', '0', '1454284802228', '1454284802261', '12', NULL),
  ('12', 'dlv_01mamqrhevfzs80fcz7804jp3x', '2', '12', 'deleted', 'discarded', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802239', '1454284802274', '13', NULL),
  ('13', 'dlv_01mamqrhf6fzs80fdas0062c78', '2', '13', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802251', NULL, '10', NULL),
  ('14', 'dlv_01mamqrhgbfzs80fe19zq3y8nb', '2', '14', 'fifo', 'pending', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802288', NULL, '8', NULL),
  ('15', 'dlv_01mamqrhgmfzs80fej47xqkffh', '2', '15', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802297', NULL, '8', NULL),
  ('16', 'dlv_01mamqrhgxfzs80ff6s1hq5mr2', '2', '16', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802306', NULL, '8', NULL),
  ('17', 'dlv_01mamqrhkxfzs80ffxa5rq7da0', '2', '17', 'keyed', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802402', '1454284802430', '9', NULL),
  ('18', 'dlv_01mamqrhnrfzs80fgfpkjwbnc2', '2', '18', 'keyed', 'skipped', NULL, NULL, '0', NULL, '1', '0', '0', '1454284802461', '1454284802464', '9', NULL),
  ('19', 'dlv_01mamqrhr3fzs80fh7qw56yjxa', '2', '19', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802536', NULL, '9', NULL),
  ('20', 'dlv_01mamqrhrdfzs80fhn954eas5p', '2', '20', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802546', NULL, '9', NULL),
  ('21', 'dlv_01mamqrhrmfzs80fj7jhrva6nc', '2', '21', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802553', NULL, '9', NULL),
  ('22', 'dlv_01mamqrhzrfzs80fjwesfc4qhn', '2', '23', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802781', '1454284802791', '4', NULL),
  ('23', 'dlv_01mamqrj34fzs80fkx269cdd7c', '2', '10', 'limited', 'delivered', NULL, '200', '1', 'dlv_01mamqrhe4fzs80fbz4jkfqzha', '0', '1', '0', '1454284802850', '1454284802926', '11', NULL),
  ('24', 'dlv_01mamqrjg1fzs80frb3kpf1rfs', '2', '25', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803301', '1454284803308', '4', NULL);

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  ('1', '1', '2', '1454284801833', 'http://handler.test/well', '7', '200', NULL, E'\\x', NULL, NULL),
  ('2', '1', '2', '1454284801963', 'http://handler.test/well', '2', '200', NULL, E'\\x', NULL, NULL),
  ('3', '1', '2', '1454284801966', 'http://handler.test/well', '3', '200', NULL, NULL, NULL, NULL),
  ('4', '1', '2', '1454284802125', 'http://handler.test/dead', '4', '500', 'server_error', E'\\x0000001994abbae28cd6c59e9792012a2829b0d56f17c58e9a591a3c4e442e4d91b932875e5cc0ac40ed25f3e14fe56db5cb41b0140df28e2c16b63ea3b225cda350ce5e788bb71a655fdd8ec8855afdabb370636b50461831c600f7bda16464827f3b7488769ce09fa6abd5557d632e9c5920246a04aafe', NULL, NULL),
  ('5', '1', '2', '1454284802180', 'http://handler.test/dead', '3', '500', 'server_error', E'\\x0000006e8fcebc9deb9e4ca7b40ddc1d340e2d2fe17ac1eafa1541e8fe9e66b536a447a85c2a3ecab62d164890be9f3e3e9b4afc1964cf906fdd78344e04687e6072fc6cf9ff4f3bdde802a79d6f64a4c012a54a20c3c18950304c0b57118ce9c42e406032914445886fae7bf075884cad327c2bb0c270e5', NULL, NULL),
  ('6', '1', '2', '1454284802355', 'http://handler.test/retrying', '3', '500', 'server_error', E'\\x000000f540dae6317d26ce7613703e15277bc31b5cadb82285fd16709162d92e3e36e536d36b4961f9aa56e8fc8940329ef087930606757edcc6d88ca6874dec04a7c9521dd78c8917022be7861f77b0396d9011aff0f3feb7f016ece564518d29c854afc4dab20b0b8feba684d1b47ebf5518066b6ebd37', NULL, NULL),
  ('10', '1', '2', '1454284802252', 'http://handler.test/limited', '9', '200', NULL, E'\\x', NULL, NULL),
  ('11', '1', '2', '1454284802261', 'http://handler.test/disabled', '0', NULL, 'destination_disabled', E'\\x0000009daf064da563284912cf9a1a9d8ec3eb6c6f4985c76e3bdd900ac08f86f8ab0ac2a62a74887a6da0dc3fdde29cf93846323bb949c056aad1dda38b4f65e44c78fb0058c6bb55006e53083172d6af73fe56c1ddc1737f4b319fdd1a577ab46a9649e9e7d3cbb3c9f9be', NULL, NULL),
  ('14', '1', '2', '1454284802316', 'http://handler.test/fifo', '7', '500', 'server_error', E'\\x0000006af6b1304563cbb1bc7a634f5f822432815d25783c7efc7c3df6b1fb96116efd2c6491269169c1324826584c7243994e80b1099d25d03b7ecbd1e71df6dee2766a1443a139d5a89d44ae8fd6900fd75949b5b6febd3deee2bcf9bb0ec46b27b55660885957c6afabb3d609284324b98179d492a378', NULL, NULL),
  ('17', '1', '2', '1454284802428', 'http://handler.test/keyed', '2', '200', NULL, E'\\x', NULL, NULL),
  ('22', '1', '2', '1454284802786', 'http://handler.test/well', '5', '200', NULL, E'\\x', NULL, NULL),
  ('23', '1', '2', '1454284802919', 'http://handler.test/limited', '7', '200', NULL, E'\\x', NULL, NULL),
  ('24', '1', '2', '1454284803305', 'http://handler.test/well', '3', '200', NULL, E'\\x', NULL, NULL);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  ('2', '2', E'\\x010000e31ab2e8d692de153b8d3cda2b2115a51924557d9c0b2f04df94bf21f5ffe8936176aee873978193ff6d235d4563724b276cf068f9682657507801fd8c1eae690c0118f901f9b8d5212fc28b1a01f2a63b6b943e4f264563fea8e90abc0ca1dfd6c900c49c0b342448ca0981483244ff6f9eb687d99621c16f8b7a0027e6eb50f0128e16b01600fbd4d30deb45ff2f6efff8bf40295cef1f4ca85419b9a9572e45f1309876e3'),
  ('4', '2', E'\\x0100000963dd9e4a9d6053e1cb6fa67b3d06f2b7efda1a1b6be897d2aec9bfc115918300ce1191ac27390845204325b45095692d192390650bc9a6fbab0cb3e5b2a65d51a851855652a57637cf8747fdcfe668d888d0cc43d4ee65c54ad29aa764820f6013625a73927850a1075ee45904f1081717e047adc49664cedf886e0e9214d79aa5ee8f79828d6818489609b0708af4dbc6191779146d3fd588798c33ff099a'),
  ('5', '2', E'\\x0100003351f7728ab373d6175f50e87006a059a2f98d5ef9d468856218757c60da7d66967a3d7500e03df002e5954da4a6b5e770e1c42c729f6ad364554306ff56e243d50685d4ad4632435d71eca5204d2186656364bbbba3f818f10e83fb5ead0f59d55a7c1a5083d7578ce4b2215aacd7e687767fab66da38c29337606c55147d791c7ad70e3213356f0efd9660'),
  ('6', '2', E'\\x010000749f9a3322a21026153232b853242c399a6a30a6fa73c165cbe573f92a193c6de9e6389849cd035335fab240149ff451085e5ca6bcfbdec239bad4416b00cc4959f9f0c7dab726e33929ef3fe4b361aeee72a06f7ac0e9e137478c76498c46412d4b2cfc57ab6eb61e7c42887e9ef0ef06136fa57137828f24156385059f0d01018decc8eb4e4aabc40c'),
  ('7', '2', E'\\x010000ba48190101af009fe8952256348041546905793f0a043e84db88efb5fa4607435a90772e277cbefa7f29ea15f3a0c39517845d56719b4e757c43462d536e9a5aed3f62eb438811c5356c3a294acca53a048401949b282e5593d4c88edbc9f5b067c710d058b9340887582e78983bc3bd0c27893b80592f6e96ee8ae5c2fa98268479fa89c9314dac3885c40a47'),
  ('8', '2', E'\\x01000012dcfc309f306075203d356be52f180bebfa9cef91a9566475b797fc9ff00f007357cbafa875a065da22d1070f7d63a7ffdfc0e22f3d2331412052e971a5e4b46e33a2baa062186ec2c55d4bb9f9adcb11385fee9bbf32653af060768b7d235bd72d3fc49a57081d8571adb87c29657bdf6e6df94b9c7cbb9cd16f4d80aae959343b7ea82237d6329cada010'),
  ('9', '2', E'\\x0100007a314f97340af3eb155c030ed54dc540486bd2598d65962b4f467785ae78c8cf00a2a7f906609a08bb6d0f056057225e8aa1031d43cdace3ee2748229109748ddb032bf4ae43c69c8fc81ea1c20aad94e2948b70722d01dbce69edc8624ccdae1fedb53776c37c4a0eff5fa8d9298c7cb1eda472fb571446df16c4699d3aea7670ff4a00f7cf027eab'),
  ('10', '2', E'\\x01000053a893a54d93f1680a5c3f676771352a3cd7b7d274d9850d8c21fef6efa81a4d48aef6e1f13c4b5e3864c5f5ae818525d2d14af7e2649f2c6d7e7882a092ae9f413891e5952fd264dc207c537fedc0e6d3a341b746c080115db5b203fdf66116850c15ceb723e83825c2d52db7e1a64b6d13dcf599d8b7fb41ba7de506160c5667503550f54af2f830751e6234'),
  ('11', '2', E'\\x010000c222fa4b10e51eed19aea0ac8b40f09f4e021ae6296368fcb724b368b3ae152a27e754c73b22872d9974a5b8992a949b96377e3407bf6aceadd316ab03f5a019e6fcf204597b97eb18cce573cb2e61cd0cb3d88fe6aac8cb6c0a15e723b9c44ea1d79fe42bf4e68c9636c04290d256a7cd6b2374adb9c736f87c7f18957b6f4f20f264f21f6d68221f'),
  ('12', '2', E'\\x010000e01738e32f387e153c882773de9fd42ec136a6ea1ab3ed4c068935d636ad86f003a5a42c4ad96bda3dd8f6c30505f43f9b3d0449207ef59c6828e71a2039afa6455cffe69b3f29f7839993686c2452bdf20ec764f4ea6aff4855ac83bcc4e0383a3bc315376073805f474a391051e6bddefd1e2d67b9c2762d34253d147e19217e145470e32afdcdfc5e97cb'),
  ('13', '2', E'\\x0100004d38c5759bd274913ff8f2187305c329b3e7e3bfc10f50b1d0f48b3fb1219a6f3d10480018bb08e0dae286d2d4ec236c2abbadccfbbd661589c05ed44a16f4414a5e9486a554232101a424694ce2f3144f7156403dbcd2760fa93d2694ade811b884d21ef0a36531ffdbdc2da67d2f1b4feea558d9a3ad51e5ef7be8460ffe8f9e2eb5e49a48bfef09f5dd3d0968af2434403e5f735b76140af96ca084bd5afbc2501f083ffc05b609b8f429374c1d53d3a07ce06086d722'),
  ('14', '2', E'\\x0100006ce34132abb69bb4bc45d3a1afbf4fb592e5f231c47ad43bcd005a126460c036ab2ff0da3a3c9f59410a1de3a03784533dffe248fd792c372d215a129c2abe6623a86b17e18b6c102f7b33370b89fae20bc9489f8bc38542e04a70ac79101c065a80286dfaea67285f2a13d4c1d34cca282d353712ae0ad9b6951f54d2b587bc4966cbc88b0ac95b16df2beec1'),
  ('15', '2', E'\\x0100004a6d20344d1b3d8b210fedb06e8ba7e05ac6cc6bd4d61a79d4918b0ba9e69da101ea873dd2245156eab4c17b25ca42763ffbc20ac6bb06c12b77794f41e0ec503565ee0d9826a19957cfc59c07c673ee511681e6f59133930adad3abe2a429618d4c09e9b8edd0a04acc81ea3ec9956c65d45d586c85ce2053a52448cd7304e02e9eec84cd8a1c23b25c46579a'),
  ('16', '2', E'\\x010000f510df3a46b3d927a16e218cfe322abda6640494d66233eb8eac6dc1221ccc58b39d0077aef39ed469f3600fe8203a7fbeed6d2b615fc545f8d7d7f165cee6cbb5fa5e478fe11f94c00f17ea71df198b516e19f1bc73fde9b2d2254bb0d7c79a98042ea512016a87a4fe896865b5fff924acc948f20423f07d95863414c65c9cb641419c13813362c7a15702c0'),
  ('17', '2', E'\\x01000029f37d7369bbaac1448990da675dca35e7408ce0963097ff8a3bf8cccecf971d679d5889f499ed8c9b8a6329c05c69c87241de23665face9760af97cae32926cde7099106fe651a7b8e9e801bd8203f21cd9130ddaa06203d8dd389fe027bd6cdbe677fd14d78f31d9d087a2b7aa0ad7376b8cd8437aca9cdb9f140b6a136aded1ceae5decbb299ab264d585f7d0f7d6ed'),
  ('18', '2', E'\\x010000fb3b9cfa64dc2537860acb5e43cf7e1b4128bdc7add658a51239e71eeeeccafca312ce65e4878166e9c8bcd8a839a71aaf325c8b9709044baeb4a1d2b5daeddecd85bc7fecba91712052a5af5076ccfdbca25cf3350cc83d940e24e6b072eea67214c4440c0069a1041fc43d19d69fa9b1c348c84b6fa438b208b4ee5686382aa91166842fcca12b09dc89b086e68ae1be'),
  ('19', '2', E'\\x01000069ea2753c27b818c32fea14f3e17f426d5fcb80c78d6853d66359738592451bc754e5fe9cec94a72187eff31b70a256a8817cede39ecaf15d4abb7e72707bd2aa9893c3c1ca0fdc1cb324712d5aa1cf606b71ba106da76690c0c89ec0b1f3ac5738deb6ee9c230fbd2d21fca01f895701d001da83c4e78cc103cd982f0cc8be178ff93b09b28b87e2122c11aa5f09c'),
  ('20', '2', E'\\x010000eb46e61eba3d971a5ecafae03db95ba40c0204b27a763f6279724c3ca4042816568d6fab79ca0d1f6c5e292a8592680d0ddbc668d9ca7cc48dcc4c8fb8e54cce796a7015c2c03ea31d97176b46689a74dc8571ec35d0f0ebcefd1100b781b2690fed510d40b45a57a9f12992995b1e1d450fd74887244d1305dfd32ea99936d28bce00c49a313df2ccad4e9db5d020'),
  ('21', '2', E'\\x0100007d1f08c59793871a2a745039ba3364675254cacd1a5e536355446ef48d800baadad1009f83d06394ff61946759aa8c68d8df3ea6c0efbd0fa832e7dfb689e8f4ef6f8f6458025d724e6011b5c45510b4ade32a90dc0b47eefdd5f0021b10fda87c24ea9650c2823a6328e940e406703d36539b3c3509418309ea6aef410e1e390ec6ce45fc8fbb0fc395436776152533844686'),
  ('22', '2', E'\\x0100000e18948b7f803cdea630ec048e31e5b006ff55966aa2306a2699fa741cc0ed914066713f96c25e759e710d9462eaf8a5ab3482cee3b892cd4e14d4065fa1b7f2b90c7165e19063c11ff2a971e6aa0fb372a2c8d8f64c7ce259bf9e968b4bda011598ce2af077066d44a0b4c1212524eb27c3edb5fb'),
  ('23', '2', E'\\x01000054670dbc3647a85d7271fa57f88dad01e9f3168a1eea6a92d86dfd974b73dbdde4bdab7973f57db87a3d11622ff159d96cd6649b2b88ab59603b9a5268ff1c17682686cabd610b39d4e8bda678c7dd4b8097fd4946e330d6c6c7a62ff0b000ec8dc0962798ce77eb92e03181feac1f5be749bbd3a7a8e36f45cc06eecb'),
  ('24', '18', E'\\x0100008dea59b30865c84804be60b9ca694207cc5eed931bcdc8551674c0a405a52c194cf998e109ac207a0e85b0b700c45412d09997f889d3ef96b6952e06b6000e6dbbd44b1a941bfba35dd031978cd5881b1bcf5d01ed30917ce6730e897c4e8afd8ad5072039a77c1707d99ca9aeb546a008cb3d24ec63047e8f5d55219318302efd85b140b8f7ab9d6da7c1451cf0c4bdae567ca484c0215c07e7a2450bc8db4afbef67f122ef'),
  ('25', '2', E'\\x010000c915956f0e4d1f8f182095d1e69ef372f85ae36d2dc6a13498646574d2725357587de56d51d08066f9d15054312deac5209d65d5a5be5b24be1b3e9a20eeff8aafc067655e97629ee2148076a7f36de5a55c73701489eb37106b32c01cfca3f32a8e85f78485');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  ('2', 'ev_01mamqrh0afzs80f64nza6sq2y', '2', 'stripe', 'received', '1454284801775', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '17', NULL, NULL, NULL, '0', '1', '1', NULL, NULL, NULL, '0'),
  ('3', 'ev_01mamqrh61fzs80f7gyenspqjy', '2', 'stripe', 'received', '1454284801958', 'stripe', 'well.paid', 'evt_erased', '1', '2026-12-16.endive', '1454284801000', 'pi_3', 'cus_erased', NULL, '0', 'req_3', NULL, 'snapshot', NULL, '368', '17', NULL, NULL, NULL, '1', '0', '0', NULL, NULL, NULL, '0'),
  ('4', 'ev_01mamqrh9dfzs80f8dexfhm6sm', '2', 'stripe', 'received', '1454284802066', 'stripe', 'nobody.cares', 'evt_unmatched', '1', '2026-12-16.endive', '1454284801000', 'pi_4', 'cus_1', 'acct_1', '0', 'req_4', NULL, 'snapshot', NULL, '392', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('5', 'ev_01mamqrh9xfzs80f8m6kfmxh58', '2', 'stripe', 'received', '1454284802082', 'stripe', 'dead.paid', 'evt_discarded', '1', '2026-12-16.endive', '1454284801000', 'pi_5', 'cus_1', NULL, '0', 'req_5', NULL, 'snapshot', NULL, '366', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('6', 'ev_01mamqrhcvfzs80f9f3v7k3nws', '2', 'stripe', 'received', '1454284802176', 'stripe', 'dead.paid', 'evt_dead', '1', '2026-12-16.endive', '1454284801000', 'pi_6', 'cus_1', NULL, '0', 'req_6', NULL, 'snapshot', NULL, '361', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('7', 'ev_01mamqrhd1fzs80f9z28bxn18p', '2', 'stripe', 'received', '1454284802182', 'stripe', 'retrying.paid', 'evt_retrying', '1', '2026-12-16.endive', '1454284801000', 'pi_7', 'cus_1', NULL, '0', 'req_7', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('8', 'ev_01mamqrhd9fzs80fa83b7r76zn', '2', 'stripe', 'received', '1454284802190', 'stripe', 'hanging.paid', 'evt_hanging', '1', '2026-12-16.endive', '1454284801000', 'pi_8', 'cus_1', NULL, '0', 'req_8', NULL, 'snapshot', NULL, '367', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('9', 'ev_01mamqrhdkfzs80fay8wat3jad', '2', 'stripe', 'received', '1454284802200', 'stripe', 'paused.paid', 'evt_paused', '1', '2026-12-16.endive', '1454284801000', 'pi_9', 'cus_1', NULL, '0', 'req_9', NULL, 'snapshot', NULL, '365', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('10', 'ev_01mamqrhe4fzs80fbnaxzg0v2g', '2', 'stripe', 'received', '1454284802216', 'stripe', 'limited.paid', 'evt_limited', '1', '2026-12-16.endive', '1454284801000', 'pi_10', 'cus_1', NULL, '0', 'req_10', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('11', 'ev_01mamqrheffzs80fc2kvc586zh', '2', 'stripe', 'received', '1454284802228', 'stripe', 'disabled.paid', 'evt_disabled', '1', '2026-12-16.endive', '1454284801000', 'pi_11', 'cus_1', NULL, '0', 'req_11', NULL, 'snapshot', NULL, '371', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('12', 'ev_01mamqrhetfzs80fcq6jgetbpq', '2', 'stripe', 'received', '1454284802239', 'stripe', 'deleted.paid', 'evt_deleted', '1', '2026-12-16.endive', '1454284801000', 'pi_12', 'cus_1', NULL, '0', 'req_12', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('13', 'ev_01mamqrhf6fzs80fd5k3z6kpd5', '2', 'stripe', 'received', '1454284802251', 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', '1', NULL, '1790000000123', 'acct_1', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '280', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('14', 'ev_01mamqrhgbfzs80fdtj1wz34pe', '2', 'stripe', 'received', '1454284802288', 'stripe', 'fifo.paid', 'evt_fifo_1', '1', '2026-12-16.endive', '1454284801000', 'pi_14', 'cus_1', NULL, '0', 'req_14', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('15', 'ev_01mamqrhgmfzs80fed8g4wxywp', '2', 'stripe', 'received', '1454284802297', 'stripe', 'fifo.paid', 'evt_fifo_2', '1', '2026-12-16.endive', '1454284801000', 'pi_15', 'cus_1', NULL, '0', 'req_15', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('16', 'ev_01mamqrhgxfzs80fezbwgb41gj', '2', 'stripe', 'received', '1454284802306', 'stripe', 'fifo.paid', 'evt_fifo_3', '1', '2026-12-16.endive', '1454284801000', 'pi_16', 'cus_1', NULL, '0', 'req_16', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('17', 'ev_01mamqrhkxfzs80ffqy06tqy3a', '2', 'stripe', 'received', '1454284802402', 'stripe', 'keyed.updated', 'evt_keyed_new', '1', '2026-12-16.endive', '1454284811000', 'sub_1', 'cus_1', NULL, '0', 'req_17', NULL, 'snapshot', NULL, '372', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('18', 'ev_01mamqrhnrfzs80fg7rhys38qm', '2', 'stripe', 'received', '1454284802461', 'stripe', 'keyed.updated', 'evt_keyed_stale', '1', '2026-12-16.endive', '1454284801000', 'sub_1', 'cus_1', NULL, '0', 'req_18', NULL, 'snapshot', NULL, '374', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('19', 'ev_01mamqrhr3fzs80fgr0z02ftvr', '2', 'stripe', 'received', '1454284802536', 'stripe', 'keyed.updated', 'evt_keyed_2', '1', '2026-12-16.endive', '1454284831000', 'sub_1', 'cus_1', NULL, '0', 'req_19', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('20', 'ev_01mamqrhrdfzs80fh82mrt2pbr', '2', 'stripe', 'received', '1454284802546', 'stripe', 'keyed.updated', 'evt_keyed_1', '1', '2026-12-16.endive', '1454284821000', 'sub_1', 'cus_1', NULL, '0', 'req_20', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('21', 'ev_01mamqrhrmfzs80fhzccnrzmyy', '2', 'stripe', 'received', '1454284802553', 'stripe', 'keyed.updated', 'evt_keyed_late', '1', '2026-12-16.endive', '1454284806000', 'sub_1', 'cus_1', NULL, '0', 'req_21', NULL, 'snapshot', NULL, '373', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('22', 'ev_01mamqrhytfzs80fj862aa8z2g', '2', 'stripe', 'triggered', '1454284802751', 'stripe', 'balance.available', 'evt_EoJLUjQlHEDvl18VMu9K0NKW', '0', '2026-12-16.endive', '1454284802000', NULL, NULL, NULL, '0', NULL, NULL, 'snapshot', NULL, '357', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('23', 'ev_01mamqrhzrfzs80fjqbcjq1rxg', '2', 'stripe', 'published', '1454284802781', 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', '0', NULL, '1454284802000', 'ord_1', NULL, NULL, '0', NULL, 'frozen', 'snapshot', NULL, '320', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('24', 'ev_01mamqrjbafzs80fpy26q2s7r3', '18', 'stripe', 'received', '1454284803151', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '27', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('25', 'ev_01mamqrjg0fzs80fr3hfyvbnhg', '2', 'stripe', 'recovered', '1454284803301', 'stripe', 'well.paid', 'evt_recovered', '1', '2026-12-16.endive', '1454284203000', 'pi_23', 'cus_1', NULL, '0', 'req_23', NULL, 'snapshot', NULL, '368', '29', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0');

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries") values
  ('5', '2', '1454284802125', '[4,5]'),
  ('6', '2', '1454284802355', '[6]'),
  ('8', '2', '1454284802316', '[14]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  ('2', 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01mamqrj2zfzs80fkjkpjh1adg', E'\\xb25e4329a9b0bde695b8e1b3cc93e33d7b13beb968cce87ab07f7dc4c2869a97fd4907aa12ebbddf87c0b9f3f9d1c9499ed22c6d19cb88c7c232bc7db1a7fb016678aa7fbaf5eefff0cd3180d29b61817ddf4dd96d84a3a01316a9859d4af7fbf54ba402f3eb482274145398bebac87da184208b06c0caeb18651648b8c6000e5f0602574c585dd33603654ebcd28f2ab2109e2387d27a19f8158e2a78ac442b590e103e4d19a7a92323a206f7e86b6a7e6132aee19311903fc19ee2c4ea99eea76a6d4eaa6895d7258344ceeb22982df14ccbda1ef8f1070a24c82c7e2eea0bf25278c45f0942de9d124fa5e63c6da78dc027b27af58ac416d45966bb18385eac25fe0551930e80ba6f5ef186fb18e4cf0037c8151e7dd6cd0e2a399d2bfe6be70f07c2c48f75e6426301f84a8dd92600be94ebf34cb4aaba19298c2dd0dbfa2d5c815b', '1454284862885', '1454371202885');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  ('1', 'inc_01mamqrjqqfzs80ft47e4menpn', '2', 'dead_letters', 'dead', 'destination', '0', '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', '1454284802183', '1454284923506', NULL, NULL, NULL),
  ('2', 'inc_01mamqrjqsfzs80ftj9mq2jy7v', '2', 'dead_letters', 'disabled', 'destination', '0', '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', '1454284802261', '1454284923506', NULL, NULL, NULL),
  ('3', 'inc_01mamqrjqtfzs80fv49mawmhea', '2', 'source_silent', 'stripe', 'source', '0', '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', '1454284803301', '1454284923506', '1454285043579', '1454285163610', NULL),
  ('4', 'inc_01mamqrjqvfzs80fvm0mg6evh8', '2', 'destination_failing', 'dead', 'destination', '0', 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', '1454284802125', '1454284923506', NULL, NULL, NULL),
  ('5', 'inc_01mamqrjqwfzs80fw5nqnpfhfe', '2', 'backlog', 'fifo', 'destination', '0', '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', '1454284802297', '1454284923506', NULL, NULL, NULL);

delete from "job_rows";

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  ('4', 'well', '0', '2', '[2]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  ('1', 'job_01mamqrj0yfzs80fk7byrhh51v', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', '1', '1', '0', '1', NULL, NULL, '1454284802809', '1454284802850'),
  ('2', 'job_01mamqrjd0fzs80fqq4c2agmvz', '2', 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:03.196Z","dryRun":false}', NULL, 'done', '1', '1', '0', '0', '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', NULL, '1454284803200', '1454284803354'),
  ('3', 'job_01mamqrjk1fzs80frnjrr6ayps', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'cancelled', '1', '0', '0', '0', NULL, NULL, '1454284803392', '1454284803406'),
  ('4', 'job_01mamqrjksfzs80fsahttg7xmp', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'running', '1', '0', '0', '0', NULL, NULL, '1454284803416', NULL);

delete from "links";

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', '9', '2', '1454284811000', '17', NULL);

delete from "migrations";
insert into "migrations" ("version") values
  ('1'),
  ('2');

delete from "nodes";
insert into "nodes" ("id", "expires_at", "name", "roles", "revision") values
  ('2', '1798139833132', NULL, NULL, NULL);

delete from "plain_attempts";

delete from "plain_bodies";

delete from "plain_outputs";

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  ('1', '2', '15', '1454284801756', '{"at":"2016-02-01T00:00:01.756Z","durationMs":17,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "quarantine";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claims", "started_at", "interruptions", "brought_forward_at", "receipt", "lease_expires_at") values
  ('6', '2', '6', 'ready', '1454288402358', NULL, '1', '1', '1454288402355', NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('7', '2', '7', 'ready', '1454284802190', '2', '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('8', '2', '10', 'ready', '1454284802200', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('9', '2', '10', 'ready', '1454284802200', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('13', '2', '10', 'ready', '1454284802251', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('14', '2', '8', 'ready', '1454288402323', NULL, '1', '1', '1454288402316', '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('15', '2', '8', 'waiting', '1454284802297', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('16', '2', '8', 'waiting', '1454284802306', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('19', '2', '9', 'ready', '1454284802536', NULL, '0', '0', NULL, 'sub_1', '1454284831000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('20', '2', '9', 'ready', '1454284802546', NULL, '0', '0', NULL, 'sub_1', '1454284821000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('21', '2', '9', 'ready', '1454284802553', NULL, '0', '0', NULL, 'sub_1', '1454284806000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL);

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  ('1', 'rej_01mamqrj51fzs80fm9szkvwv5w', '2', '1454284802950', 'stripe', 'stripe', '400', 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', NULL, '0');

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  ('1', '0', 'data-keys', 'data-keys', '1', E'\\x8f246a65b6e4c74e375c012d7dc256a65d5ad80cf2a4dd8d668ac615468fb56cc7507206bd787f977fe04582a1edcda3a1c4a83c1d11bd7b35c6e5f42d591f23854d4d247839cb4741f2c1ab6ef1ff4ad7e599bfc5f979c3ebfc5717be757b7b4d7cc049706439a37152b0a6f1aa99dd861cd0297ba37f8f2459745aee4fbb42583e0cfa27f2e8f481db803a32a7bf0bbbb482776fc43d359adb4ccf7f2a55ec0c92fd67437be7e3d9f88b434f', '1798139822145', '1798139822145'),
  ('2', '0', 'project', 'default', '2', E'\\x8f246a65b6e4c74eb026dbc0b8e016630e45cf8706fce76a3d0403a7e66ebaa4590d692a7c959acfe34d416a0ccc9143888fefb897ed938e30541fd99563c18d65ba', '1451606400835', '1451606400835'),
  ('3', '2', 'source', 'stripe', '31', E'\\x8f246a65b6e4c74e93712eca9f81a812af958b8e1b7fecd0d22b5eb91508f2e6fb6415827090999308615c985d3ffdd3f2abd8fd8948bedaeb3745e3a775027b65ff615dd1822b28c3364bb96f5f9d0ff67cbc7d275e02fec6812a5eab9926d8852f1e8744f105b2c6ba507157477ad8c542c75e164b54dce65fd675801759cd0cfe5b5fdce9b03f89143b9bd27c25e9ddff10ed98031970df995dfccfd8723b584fd9fc7f0f78a92fb9887dfae7a85776efe43b7248afac62b505f0eae08b6830139848caa4aab4852a236f0fe1817ab4452880495416227e0f6f39de29837ce1615c7750eb7bceae633d8826e57e5b367b7756a996d76893a80000daeebc7410060874bb3fc2c1c53fff3901da0768a67de2ecfa616d34cc5c8900970ea79646700c0547166bcf131bfddf0e25f4e3e32392847ed3be86ac8032a9366f9e96d6b3ee64a9afe974a195dbb6ece2ebb3756dadb1168cdf7ac760e81dafdd4482a8c99819473c7108ff36761d1e651c628032f06a8c5e248b2ec339b88fd9e35a40a986bba9f9331b46cfc26b4aab6c0f763470e22e0579ad2a08daec936c36b6582ab4fd87d0c37284600a883b58a7367c4cd1e3f4563aa379c0e854f4c5efec6ee190fa20ff', '1451606400845', '1454284923558'),
  ('4', '2', 'destination', 'well', '21', E'\\x8f246a65b6e4c74e4940adc8cd2e7e46a2436a13a4f04cbc9061b345f38c0374322362ab562fc0219200241b14b20a8ed0b2081ce2664d9578031677010bb827e1c39da2bf5c8bc3abf325ec6230da7decc50ac1574567795190e853475f5b122cea45cce1818382194a01c451c8fa8a46cdae2ac82e1453005a7952af68e7b53ed30375119f884abf4477d3466f2515de2f1d773c3e5c430511dfa254fe257726c1a5211971040adadd52e3d0124d21cac7d8a65b547a914ea18e354351046755ddaca1bd55e6d0fa0be0efafb62d56b4a594b2142eaa9576fbc8c2fda50ba50e6ca692c2abba72dbd27936ee38147c5865eb0771e44f5e9bbd80ec7af426b68737245775a09386ce6e476bfdbff9ab0a5f1afd263407ceba334373632123d63e3e00e4588076ec8e98d9f98f4d171950d85db5ab320bbe05db2111487ad69009845078d96a0b2fbccfd0f17e62a86c9352b1c600d9747086f1433e8bfbedf76a694df202c7318a3937e585f0d3d64d70c1740cc0c82664f473d6df409cedee6eb178ec097f9b72fe9dd54860228ee531111e7b6c824296832ee6cf8847f8de7fb2ea8cb91a9958bad914b41507d2259b223ab8163bb8238b7ede374eeb55002fd7a5c08de4bf61f89d9320d85940307a9ee549113e2479ac6dfdc055ac562fa83ff5ccc72704c4a86678ab921e79a3cc35fae10330b6d24f6a2b57a0d0ef109dfde127801c8570fb516d5288e3f42b1b9eccddf7fc10a8b7f13cf8d2d9468cd20bb52d576c56898243bba1cf782634bde2a716ffb91820efc4bae23237bdc417132c1cc01b42f227acbf4ac85856ada6eaaba96cbddfaf9071edd163cd75bd5f7797370b9ea8126ca6e9b30a92a287b254cae610deab975f8df8905bbf24afd1fb3e70b48ae798b5702b05f297f00f8e10', '1454284801415', '1454284802901'),
  ('5', '2', 'destination', 'dead', '6', E'\\x8f246a65b6e4c74ef31b933ca4db0ad992fc262b268e5bcf04040b1404a5a9fc9b9bcd5abf8344b3b8313efd36b4382d10524686c44ba85a9bc3bae10af679319b44406f2e4faca8e45bca0c9501a112e57c95932cada06eda031f2b8c5ff91e0cf0b55438f115c9dc15818f07deb6e53995a4703bb8116299640acf448fd9763f351ba6920ec81b3480a22a4fd635afe6a078a22bc19258bef2da654d76227f114754f707fcf9bf585138e573fbd30d68465a2758e87603bceb3cce5ad1405bc5944f02f17be38a09221d4738f33472cd218fb869dffee27d90665a73500f03b3e5b6555aa2463847245b4dbe9755ac414fdc6ae26205b2773eee3937c19301562aff403d099ee2b28e391c4677fb9285091cad2f109841c1eec09a67922a8632daef40bab7edd253aa0d411c66a2b01861b6230ecbf79d475855adacee1af779dd58a3ff50096451102241830f0c359f92141bf09c0fac546c7ae8bf4920c49d676b0dbfda2b33f429d6ef4a8ceb2bd2d6f89e9ac97b145ed9bcffc238728346ac88a6248df1d70512bb09a0529633bed35a1fe22afbbfc612e44de6f5e4aa862c4ff3fc3ea99e02547d1333de393ecc5d25afb427b5fe572120c6e68e26e3ba38f91b05095070c481db596155f3fce35aecbac4b84509e09fb13754683e28c0ace76501a1182ca4b9ae63b6e8e4f4c19536fa3709a86f82f1e94fa42047d8ac6a02b4ccb37a92abd76ff99a094ff5cc1f8ee488ae742abf6025c401f500e727e982b7c76ee728afa3faf2bfcdeb20e12ae91c075801eec8273ee8f308f5df1e425c3443b462d1c66a9c3730e3dd9c81a430678442f5c7f30b19f0f2178df6bc9940a13cfa5fe2f63484703eb9645a8bd9c904bfe55a27166fd33b4e2781e179862ec0d3', '1454284801466', '1454284801466'),
  ('6', '2', 'destination', 'retrying', '19', E'\\x8f246a65b6e4c74e6b245d7e8359caee84d578de6fe7f3b43d37e366934479271a172dc3135822bfc7daee81350b6e612fd73baf35bc43cf99d714c8abe1da41c55a8febaea0bfc0db142bf331847c9b12bc89fdbd3af6f392711f34ea2330b92fdaa294e951f795d94a59837476bc4b3901d77fd491beae633ece8fcde84c1774ceace3994612ca3dc9ffff6efaa68cee3c420559db085c12269d87796ccc3ca5ad7d67b75cb7e88c2d0e5e0c27d5858b33f71637e27973a4a3b85b620a0aa88c2d6c3ccdd2082655c3daa440266dd155a57c0113c94e618a14e025de4309816b168fcf6b51bb2da0a4b8d13d7593a903381bd01f70b34ba1a0e94e90224c86b71a7b052e5b903aeb1488dce51b097d365fd1ada6fa8f90625b0077f94968827077d7274e4b5b1a65c6a1b5d00668691428fd4102e429ac21acaf846668238b10bb86847af86dc2a988c256266c6d6b7de18a58b65cef8005125b3d148394d56f5bf181c480d2b48c96f83474763a4318b1bc08654360028dacef80d4914c81264a74a6ce61c8d25a5619530a884402ff0844fe6879cb05b925ec05f4ca8e7d3a7cea6ce0797b7cc9409f4c21703e8565fcb17524abeb79b22e8dadc2ead020d65759a1c88d003f82d708f592d6c5f457a61d53083af206a324214928f22269b3e0892c0ed550fb83ba01a11aa0e5c1745d17996a783c6c1066d2b9910a53e26302b32840f4e39339abfb09a03b31d142cf7c2a8c593f31372589f80df5eef538a4133dcb797944b57aca3adea1cacd4630bb586bdb87741c606743c346f8d5aa53fd4cbaf56e4e823366cfb19e54042eec5a9d56aaf8b9eb701671a7abf2de8b9c9a52a537e93e208e5a83c4d3ae3174625e433118c1b9f7d996bb5584d3724c0a08530ba4f1fbabb8196121c2cc0130900ec64cfde3b8444b692caf6bd38b973f78334565d1e8ce25c47b188f03bedc39564b0fb195', '1454284801489', '1454284802391'),
  ('7', '2', 'destination', 'hanging', '8', E'\\x8f246a65b6e4c74e6fbf8ec8e04411c10dc3beb801b6524313e9d4ae4d8938163ee29b89edd3be02f0a9805fc7673a9da21222cce2af61074a9919684bbd056e70937f91eda90998b0abb7d0773ee1d4e624a7157315f1843005dffcc3861391810b5232e3efa0d421620aedacf3a8e67eab7f1a17aa32a471663c9422fce41a695a117413742bbcf84beae0032995e044210426bccd96858b6ec370cef9840f7c79f2d86a0eeb98b89b1cd7312f487b07daede527c25f24d8a9d178e14819e4cbcf6699924fa51a5923d0e505e2f6030d7aed8cfb162e05c0ba49b8a859578ba51d994297cfe4af6653018df00fc05ddfcc6a6743537342671549e9994cfb9b3dd0d070f2b02e65fd256f17fc2cda8fc901f7ea03af5cffa460ec7162861951d7eeac013657287744e995d96b6b8358408c7d27e981ab8f07e17acd660f3ebc9dc71fab2129971289d5f6090e33fae3e384d7597c883b7566c247fd2efb3c358f1c7b51ba2ceb50e74ff01768b26ea4e5618613a5e6cd1997de5ba96a35babe674bd3cdadc2ad39ae0beb7965744b2fd8154750982ee9d9e3c2b6600427186ead24a9c0655422dc6996b7b320d6ed78fe6228d43fedbe1d605da0cbb2d16ed281f096dd723857df1a1f51d7df623522dae3195b08989f5d55774c2e13665c52133e6b09ae9d4734772c1798811f78fa82ddd70595fdfe10ce3f0ae2c5fe6e3c68204c8e646e64714c640b16506612df6302bf058ff2f2ccd7236a6122f6c04632d31a742c5f1475e29bfd85fd1c2a44934a3094a6547694af7f13527d0c3a52a869f297146403e45cda624df83437617aac56a8f2d128086fce46fe8e26bcf2f8b94acedd25ad500719f7e61f525fda571f1dd2475c0d0716122daa0b3be2d4a3764391c5d643e94a199ed4afafb6', '1454284801556', '1454284801556'),
  ('8', '2', 'destination', 'fifo', '9', E'\\x8f246a65b6e4c74e413882a725f08865d3388e216b94816908b683b5b0a352e0f0eeac070b7b61e0499ef1a7bb6f38a09d028aaf133aa6111714c17d422f11dabc310036221dcb1a5a7eb093a1f93af147ba0b0c7019f0f7906805d3c95da135898cd8b4b4171d10a7a4884a957badc55cafe2cad5ae7d4496b720dea471b4d1cca372ab6ffa200c2e6b1dda3353fda37747c00eb80eae757bd869bed5991694e9203f27353f63a8b460e3e741c8c75b10e56f3a5b9be3e8bb3a33da0f5fffcf3e18f059c32a67791666c8e5d12097142445739a9f36f1ca6c80eebd3a1d62cb040c2c992a6ebd07b5b502a113bfdef945b3983ea581a6f6ef10a62199d5bfd2366970b00203bb18c303f1da3165d5b7236aad9b63d838443f9500fefd460fd88eb5136a740601465d34ad660e77fc75816dff21161c42983a109b5077cb06dbbcb204a1b81ad3455b2d57cebc6a1a586e1dbb4b7459a3b1a9c6e7bdb87f34b33870bf59cbed83ec19fb05d6629559ee073976b43979f5cf8118902fe9a90f608922fde02e23d9944b2ef931509c1aa3743f548a7eb5334a22691e70de64674c2bcc133a19b0149d66ec23af08b3587462db1a12fea8fbd22a8b7206c1d3514534ac246c30005a157d08de6434bbd038fac0bec5ab938757b011af8cd9ae2ac425ed3f760cc3b9800294227aa90cd7e555a21b587b6188e71df9f7c3b2b6b0f245c5359c93645ab99e217f731aaef3253b4245702afb0dad71b1f10698c8d5b3e7d760545128e6dd7cfaf88711d831fda4b1567c6bc6177e1fe4a1ff2c5e4e704401efa79d5b184b710bb6b5d8d2364e9871f829762b724560a1f5d9d0667eec6f825be2ca4354f871b82c8759185da32f6ee5e87c98267135862e0ebf586dd32400652799ff6c762b776b087ff2449df1a5608630e113e37e4a48a924', '1454284801576', '1454284801576'),
  ('9', '2', 'destination', 'keyed', '20', E'\\x8f246a65b6e4c74ee94ff306043746a4c17a4ac14d3b103898496449756c5eb2d0e51ec82ce2ab06a50b14898b4edaa5b26d4461876dd57419a70cd159e39e1674e4b2acfb26ea045855605633012b739501c3c93a0865e62c10a023d1ca8ad0c87355a16c57bdf0463b7ee71369f98b3b4671d63244df935f828e587135ab8e4fe658aa414eddc50d70dd6cd6da30ef9fc5e2cf0e003cc906b9c03e47882bda4f3779bc434b48127bbb80ea4c63c47eeda0754bf226b049d67ed8c4c9051604142680f95135468d2ff937fe16d8caccaf33733cf0c9d9bd3214bb641e1aad497db642f9c5a2dbdc19170da41fd91d22c90e8ca3f4cc6633aed2fe9547e0d397867aca55603e96bba826fd6d8b26d7a8c5515846f80a577ea60ae43191e3140ad522845a5d76d76d8120af2209c219767f3f4f5ed6fcc645cb89782d9d61356c46532d440edc2e205751a90742bfa639a3e82847838427da04ab3470ce129ba63dc26403d3418cd23908077516efebf74a2d3703c08dc323bd1b58e301d5bce8abc14ec8497a1fba8b44272e3c0b3f9a1c4776ad02ae693e5b486cffe6d5dc9a22b38bc936dc9da9fe28dbb53eb9d95eda35655ec32336ee59f61a504e891eb35a9e14b9a58b5be49e5fd2b2fc12205b78c6ee7084dc5acedbe17df9c42e7a85bf996cb4342d41ffe78834a1bc8d57322390b462e1c452ca754f34941eb7cd3c01b2244f920e70105c602be8e81e7727e4c1365e5a0e150ae92982fc40ad70350efc1bc257a2b040121b543eecbe2e4dfd51d89b5da8cb14b553433e224edba02d3cddd2f35db2146f5131b4bd07bc7e630bb2cc6a69c1fc72882e02c830ddbbce8a4b7c0618b2f54f0b374530c42ac3bc1603263a108665ad60f2016c8572a973c020dbaa4ab7e523a00d33b0850283ff0273e39aa9c869ac4ce74e7e9597e1e6c33873da52071012f93ae4781307b2a8cbe933338c4a1af291aa4a8a1d0ec008294da91eb0a137e76430e1', '1454284801595', '1454284802521'),
  ('10', '2', 'destination', 'paused', '15', E'\\x8f246a65b6e4c74e4728e1bdf4dce246a32fc78125abe6420ac28647cf22591ecfb4d21f6e0b39a43866845520d32d3dfc45bf253248995284469bf1366fa637945c62eb25d2c4cf0c3cd5d5d88f49d6f6a97b853f15c326a2f7bb59e6439112f74abfeeab8ef997618105ab6ea121bccf54d68a6f66e723b69d8af31e8500279c782db9b293afe281200eceb5a73ec8b3ae079c3316c3e2a83ce88908a8110f8f494853c06f748c7282ca4e3943ac6eda833c340cce9321671f13cc3370fd817922d3273c27a982879cb4435b924eff0d2a42af83069f1c9c78fb3c86c1f3c495a9d8fd813a372daa4c64952693d04c126bc2e2c79e16c762f83101f94d2151f9d2a5e975b5a3305f2cf904e83cb8ed822ed87530be0e7bf4b90f4f6fa41f4a3e03d728e7052092626addce5258b829bcbccb9af9f177d987d31f5bffc75653a1727685329ad7263113ed82c242448446f7c7e27fc5d1b0022c68fc80aa9dd438b921da94866f571077d4907b2dd49e586bebb786d582a975839959f9625621af83178886781a60c2afc4efd2f371d652b179d115c8b8beee66b9246bae70978a6db2f6f17abfb99782dc1513672497f4d73c11d0dfbc5574e98f9d3fd22a094f6738f14dc757a5db35c4fd7412733b2b18b6006b982c4ad2f489cb8b022667e7c2669102110f36fd7b7558757674ef75adadafc9e7287dab6cb2e51e649fbf76cff8432fc92ae1c062666f8f50d38ed336dc22142856dd33472a62e1e91ee3fe7f24e2b49513c4e3110e5e70479d23ff939f4ef8ae36a511afe0b57521e0f0f1dfa17a8bb77d48b58bfade1707bddd6e20a10797fb82cbd7d60cf6698c6178e0a5160d786913cec7a8d1a1624ab18d7740347bf8debd6a9ffe1dac30b28cb0bc5533cfffd027458a5892c38705e2a4f8ca26934ca9625a107d883d10eb9dfe22198e7f5437f1e0e510ebc74801302d3af1b4e0faca0ea3862c3405c7ae949f2d0f77870ba212967446a15dcb5d2231b844f6e98fc73e04a686a446', '1454284801626', '1454284801693'),
  ('11', '2', 'destination', 'limited', '12', E'\\x8f246a65b6e4c74ed9e73ef97997acf5cc09199b854209124ca7dcb23372bf041465024c33944da736233d2361d45a790c36d413b32e696d36c77c11e823792199fdd3c938141a203fd3925d7476fd7ee1ec8c46687c6a42f5e5fbe85c194029004730eaaf8f416b3e81824fe0f116f5dbd5c0066d6d8937517c423205ce73ef70b9fc007d34369a7c57d4552046205a5a68c2c76a6a0d08bcafbf30049eaee8d35cb429fb8a7b28957418de90f91396ff91e33e9b2f7aa8d0f737794afb2e437e8bf1b5473518c263042a98848d9cfa3978da07bb18dea584e192e24b56ad289c97cf7e12810a253d42b140653de7110c88fbdd57cddc4d2cf77cf654b02920ff3503bcb7c26a92eb3935d17dde443fa23dc23891f7300c82772f54ecaaffc14039c13b04d3fcdba0fac9dfc2d352e75b78d9732f6b34f0c5d8037eb5a54d327652dfe4245e97c2c5fce347d5b21459151ac9309c53153b10704b7905789d8bdc6ba601b957517b1ba78f035816d150b8b2d873b0a220f50b72dfcf6fb1d2e8fd73a9721a1ffec4b63ad28afec8b63a005b0858768d7d941b3f2f655f530c751235f43df62fbbdd6060d04d824e4afa39c6f2c624c001d2c934438c619b63d5cc40ebf1eaac8440f5ac262377b04d465ad2c79f33245016e79174c86a383c8e2c9129c26ac7524cb9cb1cb5a7dd8965928b9759bf2bc9a5bedbb433ed52fc22d5198dcab1f37243e384a3c5a2f79fa864eda5934732e60afac5015fefa8845840ef7e2742bfbdb8abe7f3b97e4e137bddd5500bb774bd088ab20e06d4fb1d50fc60c7f2a57f09d7acd6a9f04b3ee1d7232d135ff69226b35afb3243fc24b65af7ca0de8cab6200511bd35698ce57dc1334626131b7ffaeb5907217fa025abd7b93068a4dc8dbe4a4cb71621f1257800ec9d4db086a1ea4150b5fd73b19aef019b66cd', '1454284801638', '1454284801638'),
  ('12', '2', 'destination', 'disabled', '13', E'\\x8f246a65b6e4c74efd4e79aa5aa8604d55bb33376e88f80b7f3d56dbc11abae92f2a3febf463d54b6d973a19b0b05ce96273c8a0b594f928932a922d47ead1ae163ee20e727f35633cb5c4afa10f80782ecd80e269c2b8cae452e69df6d5d8805349f89881e7b9c877624789a00f889abc49d1e9a74d669751df3f9484463429251e63fb03fcfec56a51bb37e8883c96abccd18d2647ca3d58b8f1c2fb8284906260c8b55f28013bd14245d13e24edb00d60dd1b9bc8a2d66e1c94055f471c26fa212b102035188b4799c581495ea491088a6f3d1d53c84ee307fbabe1490b633df0c58479b39fb123ac9b0d4589b93cccd19d0b8baf4c34ad8704b5d9ec0b3432eba8e9596805830995a79deff2b7b616bf68961fd9518f2ce706030f975b77d08cdcbb27e841a78811afa230146fe3c1125e7ce85d90ab9ecb82895a88566ab1619c6c130eb86015cd07f3f51c4520e262c49d7e586afe9de3749bfaee109450ff7b42d603a249098876ca977dc279348e36f7c67b430b3b423a67a334f028bf011bb3a7bed10439e2eb058381760daddbe21a0a4433f56d43d1814a958d9eacbec9ddc7c5a09361093c670ff8b090b5f7a618252a96b68caec33c72b5e727b60817de5e6b9c27595e5b566176c1a8b499b75d1f7f441e12c22b96f3f34c934c71d67dc2c612e22a6c05ecd6c5601a2a06cad5ca54992ace8141fae4031ffa9749b6fb7467f8b6a5fbf8c730b217f0e7aad80a70cf9c23229be07c61b2f1b1202f271c9b1d8d0dfcfee054311549f63bea8e474704f380a44d65c85ec0827729696cbc218936ca7d8fd7a3a6ce2b9a96cd0b350b01c50236206bf2e328002d61a63b3bb7d320b88f74b10dc251710ddeaa9458ef4e17a943687e0ba52c8aaae9513b17cf5ee3150c13b94b719964943a85', '1454284801659', '1454284801659'),
  ('13', '2', 'destination', 'deleted', '18', NULL, '1454284801676', '1454284802266'),
  ('14', '2', 'alert-channel', 'hook', '16', E'\\x8f246a65b6e4c74ead94558de08c3ca6079bcf677b8afec795360e53c4ac35b44cd609c2c3becc82718bb4e5491b29961e2dbe49939f69794061fe87f2e3b6d15be859fc08805b6dd388435c78bc0155a70b54b4cbb79d09bf2e0b3d74946be08659944b4299342e0ca7b1b97759ff97cc121652d363c700d4a951748c1fc0787b9494077bca16b17df2121d5c9546e86bff51e6b03c73a52ea6c7c474a4d73165101ab585588b57cac529bee67f96fa6f8c4fb95e3e95a2def430cffc09ac801ebf7f2f3fd4a1004e3f86e86ed1895ae18162b28bb54aee7bc4e3fd1b0131a2ab3a3250', '1454284801711', '1454284801711'),
  ('15', '2', 'monitor', 'site', '17', E'\\x8f246a65b6e4c74e7f3d343d454bd0dbf737f0eaa5ced0d7c075e56fcc862d65f85de4eb9bf380ba543521033cfc0871f13284fa201f74758991060564ea12e03c46083f1e962b26d2353bfda07252a7b9a0fadc7e3d1cd08189ad3c34804946aa67da26a115467c6b3007a71749a07e1549327a9720b7d52a19b668983c07eb9a1c487abca1487258be8be7c2d60cf8a5c5d8508f8d8b84027de42d54760895927aa06f1b4e70f0038433fc4c759ca50ac0c355c328945dec9ed01965f5e198fc2d20db8b5635f8510e92cb991b1411f5c7bb698a107109895fc7dbc741bc3d989f93cc694a869723219fa27869e5d370dfb9294382fd98b8e04bc2900c353d', '1454284801739', '1454284801739'),
  ('16', '2', 'key', 'key_01mamqrj5hfzs80fmhzmnpyq6d', '22', E'\\x8f246a65b6e4c74e1525349d9145045c8d251a37200dfb430b1058b055ffddb3b576023aa483b48cbde408350aa5fcddd0b8b63e337c20ce397a4044571d0d029c15e4ef522c73ddbcc2a3611fdd4999f3052eff39a03893e59ef056f081415bd2e0ef1c64b9f704f3a661577b6f8d96342939836b60a839bd2f366c07584fe85cb2cc76bd855a6b443f3ca691f8564c7e14a01b1fc9de4dfeeb202a3e3e2365bf1e984778f0c164bb5a09', '1454284802976', '1454284802976'),
  ('17', '2', 'key', 'key_01mamqrj6yfzs80fn2xszmxtgc', '24', NULL, '1454284803020', '1454284803056'),
  ('18', '0', 'project', 'acme', '25', E'\\x8f246a65b6e4c74eb5b1cba0b740e998d7183e79ef94608fbfb1c04ffa08bb3dcb6456b51b179cd6792c434c503d3dfee10b2f5860de3f5d0526c3d5ef9e635ee8ab16c71cf1', '1454284803086', '1454284803086'),
  ('19', '18', 'key', 'key_01mamqrj9hfzs80fp34bjjjdz0', '26', E'\\x8f246a65b6e4c74e3df4a394e49b7189cf67d904416a9174d4ff216e4ef7d7d42a5f1bffc9e1756686fcdbfdbd3f7c07d90eb9df2dbd6dd00a1030edf3a99848b57abe27e9d9b6d7b05ec4267b41c19bc596fda4716a6aa753b860bbfb7fd069e7c4ddca29cee7da0f8f5a18929df177f39688af984d9a5ac70a7129cd21c5ac0cc7cc7e2d8e6a5a1009496c8bdb6144d1719234d781a4490a3cda0cb2f50923c99037c0dddadaf9663c', '1454284803096', '1454284803096'),
  ('20', '18', 'source', 'stripe', '27', E'\\x8f246a65b6e4c74eddb4a83d4717554f5ffc610ba7fa5d303bcd61fa74ab781ccb253706dcbb251aaddc8d7bb1c7326a3889961aa36a96ba11ea595ac6a176d6e2a9be2b187067114ad76a82e9ccc2ebbc0a7b4c6080874b8b378a70a40e764e0945afe2813d9936becb95311b081220121350863b5bde8e7fe8182c50712079c3087a0b21ada9eb0559e7606c71e712707ddf8443fc92672565dfaefdfdb082714252ff701b7cbc726bc0a9a8f390b5b06685aa8e475eee025afc15e2e24343b9d2a3f995ffddccae52b5b5cfdda04ba069bda345989135611fa8e295d3505eaafb79a307d7bb53e46e0d8177c5fa3fbe2e0f7685ff19f858268c1428f9833d578d3064c0384f6501754b7b4ee4d2689d81bc5d5626bcc012744a870d97', '1454284803137', '1454284803137'),
  ('21', '2', 'listener', 'stripe', '28', E'\\x8f246a65b6e4c74eedef51d5a743e6ee8415906667b3491d5bb6b8c65cd96ca48c93682f903872a31969b4d83c23062bd4a8e547ce8bee4826315a51b79bb5869cc41f78f2f63cbcc4cf7e055718c30a766eaf803d936bab7c10270b5235ccdbb521ad', '1454284803162', '1454284803162');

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
  ('2', 'evt_recovered', 'stripe', 'ev_01mamqrjg0fzs80fr3hfyvbnhg', '1454284803301'),
  ('2', 'evt_well', 'stripe', 'ev_01mamqrh0afzs80f64nza6sq2y', '1454284801775'),
  ('2', 'evt_erased', 'stripe', 'ev_01mamqrh61fzs80f7gyenspqjy', '1454284801958'),
  ('2', 'evt_unmatched', 'stripe', 'ev_01mamqrh9dfzs80f8dexfhm6sm', '1454284802066'),
  ('2', 'evt_discarded', 'stripe', 'ev_01mamqrh9xfzs80f8m6kfmxh58', '1454284802082'),
  ('2', 'evt_dead', 'stripe', 'ev_01mamqrhcvfzs80f9f3v7k3nws', '1454284802176'),
  ('2', 'evt_retrying', 'stripe', 'ev_01mamqrhd1fzs80f9z28bxn18p', '1454284802182'),
  ('2', 'evt_hanging', 'stripe', 'ev_01mamqrhd9fzs80fa83b7r76zn', '1454284802190'),
  ('2', 'evt_paused', 'stripe', 'ev_01mamqrhdkfzs80fay8wat3jad', '1454284802200'),
  ('2', 'evt_limited', 'stripe', 'ev_01mamqrhe4fzs80fbnaxzg0v2g', '1454284802216'),
  ('2', 'evt_disabled', 'stripe', 'ev_01mamqrheffzs80fc2kvc586zh', '1454284802228'),
  ('2', 'evt_deleted', 'stripe', 'ev_01mamqrhetfzs80fcq6jgetbpq', '1454284802239'),
  ('2', 'evt_thin', 'stripe', 'ev_01mamqrhf6fzs80fd5k3z6kpd5', '1454284802251'),
  ('2', 'evt_fifo_1', 'stripe', 'ev_01mamqrhgbfzs80fdtj1wz34pe', '1454284802288'),
  ('2', 'evt_fifo_2', 'stripe', 'ev_01mamqrhgmfzs80fed8g4wxywp', '1454284802297'),
  ('2', 'evt_fifo_3', 'stripe', 'ev_01mamqrhgxfzs80fezbwgb41gj', '1454284802306'),
  ('2', 'evt_keyed_new', 'stripe', 'ev_01mamqrhkxfzs80ffqy06tqy3a', '1454284802402'),
  ('2', 'evt_keyed_stale', 'stripe', 'ev_01mamqrhnrfzs80fg7rhys38qm', '1454284802461'),
  ('2', 'evt_keyed_2', 'stripe', 'ev_01mamqrhr3fzs80fgr0z02ftvr', '1454284802536'),
  ('2', 'evt_keyed_1', 'stripe', 'ev_01mamqrhrdfzs80fh82mrt2pbr', '1454284802546'),
  ('2', 'evt_keyed_late', 'stripe', 'ev_01mamqrhrmfzs80fhzccnrzmyy', '1454284802553'),
  ('2', 'evt_EoJLUjQlHEDvl18VMu9K0NKW', 'stripe', 'ev_01mamqrhytfzs80fj862aa8z2g', '1454284802751'),
  ('2', 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01mamqrhzrfzs80fjqbcjq1rxg', '1454284802781'),
  ('2', 'evt_pruned', 'stripe', 'ev_01mamqrg9mfzs80f2hyd2sfqe5', '1451606401048'),
  ('18', 'evt_well', 'stripe', 'ev_01mamqrjbafzs80fpy26q2s7r3', '1454284803151');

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
  ('1', '2', '11', '1454284802238', '1'),
  ('2', '2', '11', '1454284802895', '1');

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/20', '18', '1454284803151'),
  ('heard/3', '2', '1454284803301'),
  ('monitor/15', '2', '{"revision":17,"health":"up","since":"2016-02-01T00:00:01.756Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:01.756Z","durationMs":17,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', '2', '{"observed":{"until":1454284803261,"firstAt":1454284801775,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284803187,"at":1454284801775},"gap":null,"cursors":{"snapshot/self":1454284801775,"thin/self":1454284801775,"snapshot/acct_1":1454284801775},"reads":{"16832":3},"paidUntil":1454026719266,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285919354,"ranAt":1454284803354,"agreedAt":1454284803354,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}');

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  ('2', '3600000', 'destination', 'paused', '1454284800000', '{"backlog":3,"backlogAgeMs":361400}'),
  ('2', '3600000', 'source', 'stripe', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'payment_intent.succeeded', '1451606400000', '{"events":1}'),
  ('2', '60000', 'all', '', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":55,"deliveryMsSum":276,"backlog":11,"backlogAgeMs":121308,"handlerMs":{"4":2,"7":4,"8":1,"10":1,"12":3,"13":1},"deliveryMs":{"12":1,"14":2,"20":1,"21":1,"22":1,"25":2}}'),
  ('2', '60000', 'destination', 'retrying', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":1,"backlogAgeMs":121308,"handlerMs":{"7":1}}'),
  ('2', '60000', 'destination', 'hanging', '1454284920000', '{"backlog":1,"backlogAgeMs":121300}'),
  ('2', '60000', 'destination', 'fifo', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":7,"backlog":3,"backlogAgeMs":121202,"handlerMs":{"12":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":28,"backlog":3,"backlogAgeMs":120954,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  ('2', '60000', 'destination', 'paused', '1454284920000', '{"backlog":3,"backlogAgeMs":121290}'),
  ('2', '60000', 'source', 'stripe', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":55,"deliveryMsSum":276,"handlerMs":{"4":2,"7":4,"8":1,"10":1,"12":3,"13":1},"deliveryMs":{"12":1,"14":2,"20":1,"21":1,"22":1,"25":2}}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":15,"deliveryMsSum":117,"handlerMs":{"4":1,"7":2,"12":1},"deliveryMs":{"12":1,"14":1,"21":1,"25":1}}'),
  ('2', '60000', 'destination', 'well', '1454284920000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":20,"deliveryMsSum":127,"handlerMs":{"4":1,"7":2,"10":1,"12":1},"deliveryMs":{"12":1,"14":2,"21":1,"25":1}}'),
  ('2', '60000', 'eventType', 'nobody.cares', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'dead.paid', '1454284920000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":7,"handlerMs":{"7":1,"8":1}}'),
  ('2', '60000', 'destination', 'dead', '1454284920000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":7,"handlerMs":{"7":1,"8":1}}'),
  ('2', '60000', 'eventType', 'retrying.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '60000', 'eventType', 'hanging.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'paused.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284920000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":16,"deliveryMsSum":121,"handlerMs":{"12":1,"13":1},"deliveryMs":{"22":1,"25":1}}'),
  ('2', '60000', 'eventType', 'disabled.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'deleted.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'destination', 'limited', '1454284920000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":16,"deliveryMsSum":121,"handlerMs":{"12":1,"13":1},"deliveryMs":{"22":1,"25":1}}'),
  ('2', '60000', 'destination', 'disabled', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'v2.core.account[requirements].updated', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'fifo.paid', '1454284920000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":7,"handlerMs":{"12":1}}'),
  ('2', '60000', 'eventType', 'keyed.updated', '1454284920000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":28,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  ('2', '60000', 'eventType', 'balance.available', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.published', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":5,"deliveryMsSum":10,"handlerMs":{"10":1},"deliveryMs":{"14":1}}'),
  ('2', '60000', 'destination', 'paused', '1454285160000', '{"backlog":3,"backlogAgeMs":361400}'),
  ('2', '3600000', 'all', '', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":55,"deliveryMsSum":276,"backlog":11,"backlogAgeMs":361418,"handlerMs":{"4":2,"7":4,"8":1,"10":1,"12":3,"13":1},"deliveryMs":{"12":1,"14":2,"20":1,"21":1,"22":1,"25":2}}'),
  ('2', '3600000', 'destination', 'hanging', '1454284800000', '{"backlog":1,"backlogAgeMs":361410}'),
  ('2', '3600000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":7,"backlog":3,"backlogAgeMs":361312,"handlerMs":{"12":1}}'),
  ('2', '3600000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":28,"backlog":3,"backlogAgeMs":361064,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  ('2', '3600000', 'all', '', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'source', 'stripe', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":55,"deliveryMsSum":276,"handlerMs":{"4":2,"7":4,"8":1,"10":1,"12":3,"13":1},"deliveryMs":{"12":1,"14":2,"20":1,"21":1,"22":1,"25":2}}'),
  ('2', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":15,"deliveryMsSum":117,"handlerMs":{"4":1,"7":2,"12":1},"deliveryMs":{"12":1,"14":1,"21":1,"25":1}}'),
  ('2', '3600000', 'destination', 'well', '1454284800000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":20,"deliveryMsSum":127,"handlerMs":{"4":1,"7":2,"10":1,"12":1},"deliveryMs":{"12":1,"14":2,"21":1,"25":1}}'),
  ('2', '3600000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":1,"backlogAgeMs":361418,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":7,"handlerMs":{"7":1,"8":1}}'),
  ('2', '3600000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":7,"handlerMs":{"7":1,"8":1}}'),
  ('2', '3600000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":16,"deliveryMsSum":121,"handlerMs":{"12":1,"13":1},"deliveryMs":{"22":1,"25":1}}'),
  ('2', '3600000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'limited', '1454284800000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":16,"deliveryMsSum":121,"handlerMs":{"12":1,"13":1},"deliveryMs":{"22":1,"25":1}}'),
  ('2', '3600000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":7,"handlerMs":{"12":1}}'),
  ('2', '3600000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":28,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  ('2', '3600000', 'eventType', 'balance.available', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'well.published', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":5,"deliveryMsSum":10,"handlerMs":{"10":1},"deliveryMs":{"14":1}}'),
  ('2', '60000', 'all', '', '1454285040000', '{"backlog":11,"backlogAgeMs":241386}'),
  ('2', '60000', 'destination', 'retrying', '1454285040000', '{"backlog":1,"backlogAgeMs":241386}'),
  ('2', '60000', 'destination', 'hanging', '1454285040000', '{"backlog":1,"backlogAgeMs":241378}'),
  ('2', '60000', 'destination', 'fifo', '1454285040000', '{"backlog":3,"backlogAgeMs":241280}'),
  ('2', '60000', 'destination', 'keyed', '1454285040000', '{"backlog":3,"backlogAgeMs":241032}'),
  ('2', '60000', 'destination', 'paused', '1454285040000', '{"backlog":3,"backlogAgeMs":241368}'),
  ('2', '60000', 'all', '', '1454285160000', '{"backlog":11,"backlogAgeMs":361418}'),
  ('2', '60000', 'destination', 'retrying', '1454285160000', '{"backlog":1,"backlogAgeMs":361418}'),
  ('2', '60000', 'destination', 'hanging', '1454285160000', '{"backlog":1,"backlogAgeMs":361410}'),
  ('2', '60000', 'destination', 'fifo', '1454285160000', '{"backlog":3,"backlogAgeMs":361312}'),
  ('2', '60000', 'destination', 'keyed', '1454285160000', '{"backlog":3,"backlogAgeMs":361064}'),
  ('18', '60000', 'all', '', '1454284920000', '{"events":1}'),
  ('18', '60000', 'source', 'stripe', '1454284920000', '{"events":1}'),
  ('18', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1}'),
  ('18', '3600000', 'source', 'stripe', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'all', '', '1454284800000', '{"events":1}');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  ('6', '2', E'\\x0000000828cf1799d036134edd860979ceeb066d8fccee24e4df9121ff63b1e8ac82306c84ba60fe041c810e7f1ae78b851613ee3cc899');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('probe', '31f874cf-b7b4-4c6b-bee6-28563eb45e44', '1798139838091'),
  ('prune', '31f874cf-b7b4-4c6b-bee6-28563eb45e44', '1798139837661'),
  ('reconcile', '31f874cf-b7b4-4c6b-bee6-28563eb45e44', '1798139839563'),
  ('watch', '31f874cf-b7b4-4c6b-bee6-28563eb45e44', '1798139839828');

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
select setval('spends_seq_seq', 2);

update nodes set expires_at = 0;
update turns set expires_at = 0;
