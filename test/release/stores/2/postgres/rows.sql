delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  ('1', '2', '14', E'{"id":"alert_01manak41ne4db98xqhhxyyyw1","type":"incident.opened","project":"default","incident":{"id":"inc_01manak41me4db98xa2sss7ntt","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.615Z","openedAt":"2016-02-01T00:02:03.876Z","resolvedAt":null,"summary":"\\"dead\\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', '0', NULL, '1454284923876', '1454284923876'),
  ('2', '2', '14', E'{"id":"alert_01manak41pe4db98y1y9f6kh8v","type":"incident.opened","project":"default","incident":{"id":"inc_01manak41pe4db98xrk7z7gbf2","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.748Z","openedAt":"2016-02-01T00:02:03.876Z","resolvedAt":null,"summary":"\\"disabled\\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', '0', NULL, '1454284923876', '1454284923876'),
  ('3', '2', '14', E'{"id":"alert_01manak41qe4db98yp3c3qp9gh","type":"incident.opened","project":"default","incident":{"id":"inc_01manak41pe4db98yb2mrqckza","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:03.734Z","openedAt":"2016-02-01T00:02:03.876Z","resolvedAt":null,"summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454284923876', '1454284923876'),
  ('4', '2', '14', E'{"id":"alert_01manak41qe4db98z19ag85hn4","type":"incident.opened","project":"default","incident":{"id":"inc_01manak41qe4db98yz1c51hmhz","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.528Z","openedAt":"2016-02-01T00:02:03.876Z","resolvedAt":null,"summary":"Every attempt to \\"dead\\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', '0', NULL, '1454284923876', '1454284923876'),
  ('5', '2', '14', E'{"id":"alert_01manak41re4db98zmyrepamtr","type":"incident.opened","project":"default","incident":{"id":"inc_01manak41qe4db98zaktfcs384","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.821Z","openedAt":"2016-02-01T00:02:03.876Z","resolvedAt":null,"summary":"\\"fifo\\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \\"concurrency\\" or \\"rateLimit\\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \\"deliver\\" is running."}}', '0', NULL, '1454284923876', '1454284923876'),
  ('6', '2', '14', E'{"id":"alert_01manak430e4db9902e6028cgq","type":"incident.resolved","project":"default","incident":{"id":"inc_01manak41pe4db98yb2mrqckza","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:03.734Z","openedAt":"2016-02-01T00:02:03.876Z","resolvedAt":"2016-02-01T00:06:03.944Z","summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454285163944', '1454285163944');

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  ('1', 'aud_01manak1dee4db984x6tecb7fv', '2', '1451606401195', 'startup', 'source.create', 'stripe', NULL, NULL),
  ('2', 'aud_01manak1m0e4db9854y1hxe73r', '2', '1451606401415', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', NULL),
  ('3', 'aud_01manak203e4db985pee28w5ss', '2', '1454284801791', 'HOOKLEDGER_API_KEY', 'destination.create', 'well', NULL, NULL),
  ('4', 'aud_01manak219e4db985wt8vsz8vw', '2', '1454284801835', 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', NULL, NULL),
  ('5', 'aud_01manak23pe4db9865gk3ey7fw', '2', '1454284801879', 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', NULL, NULL),
  ('6', 'aud_01manak249e4db9868q6e2azcv', '2', '1454284801942', 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', NULL, NULL),
  ('7', 'aud_01manak25ke4db986n0jg5nnt9', '2', '1454284801958', 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', NULL, NULL),
  ('8', 'aud_01manak280e4db986wjh9gk5rh', '2', '1454284802060', 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', NULL, NULL),
  ('9', 'aud_01manak28ce4db9876js6sawgy', '2', '1454284802074', 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', NULL, NULL),
  ('10', 'aud_01manak28ze4db9878v3tybj9s', '2', '1454284802090', 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', NULL, NULL),
  ('11', 'aud_01manak29ce4db987pa97qzm94', '2', '1454284802105', 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', NULL, NULL),
  ('12', 'aud_01manak29re4db987zsw1343zx', '2', '1454284802117', 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', NULL, NULL),
  ('13', 'aud_01manak2aae4db9880j56rrnjd', '2', '1454284802134', 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', NULL),
  ('14', 'aud_01manak2awe4db988dnx4nb9rm', '2', '1454284802152', 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', NULL, NULL),
  ('15', 'aud_01manak2bse4db988mkdz9zt5a', '2', '1454284802182', 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', NULL, NULL),
  ('16', 'aud_01manak2hqe4db98a6xa9j9yvt', '2', '1454284802374', 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01manak2c8e4db9890dg6ms0nb', 'dlv_01manak2hce4db989snp0a8xeq', NULL),
  ('17', 'aud_01manak2m9e4db98azy9a6q60p', '2', '1454284802457', 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', NULL, NULL),
  ('18', 'aud_01manak2rke4db98bzvr41c3bz', '2', '1454284802595', 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01manak2nte4db98bqq21bvraf', NULL, NULL),
  ('19', 'aud_01manak2y4e4db98g9bhmk9r7f', '2', '1454284802755', 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', NULL, NULL),
  ('20', 'aud_01manak36se4db98j31y78sggb', '2', '1454284803042', 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', NULL),
  ('21', 'aud_01manak3bce4db98kapas0npka', '2', '1454284803188', 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', NULL),
  ('22', 'aud_01manak3jqe4db98ppghpe7aa1', '2', '1454284803431', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manak3jme4db98pem1qx3t05', '1 matched', NULL),
  ('23', 'aud_01manak3mde4db98qdeywedc6w', '2', '1454284803478', 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', NULL),
  ('24', 'aud_01manak3p0e4db98r18gccgm0z', '2', '1454284803534', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manak3nne4db98qrjxdq5ern', 'read', NULL),
  ('25', 'aud_01manak3pbe4db98rhjh6qdfp4', '2', '1454284803546', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manak3p9e4db98rdyrp27j5p', 'admin', NULL),
  ('26', 'aud_01manak3q0e4db98rznt2xxa0n', '2', '1454284803567', 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01manak3p9e4db98rdyrp27j5p', NULL, NULL),
  ('27', 'aud_01manak3q9e4db98s18k46aceh', '2', '1454284803576', 'HOOKLEDGER_API_KEY', 'project.create', 'acme', NULL, NULL),
  ('28', 'aud_01manak3qme4db98snfd5t7aj1', '18', '1454284803587', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manak3qde4db98s868sdv4k8', 'admin', NULL),
  ('29', 'aud_01manak3rbe4db98sts1anjr64', '18', '1454284803606', 'key_01manak3qde4db98s868sdv4k8', 'source.create', 'stripe', NULL, NULL),
  ('30', 'aud_01manak3s1e4db98tb7qg0rqt5', '2', '1454284803633', 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', NULL, NULL),
  ('31', 'aud_01manak3see4db98tp9ghtcf5q', '2', '1454284803641', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', NULL),
  ('32', 'aud_01manak3t0e4db98v7hj7070sz', '2', '1454284803664', 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01manak3sze4db98twvzgw0a9h', 'stripe', NULL),
  ('33', 'aud_01manak3yxe4db98w0xehg2yz4', '2', '1454284803820', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manak3yve4db98vy0x4eqzqd', '1 matched', NULL),
  ('34', 'aud_01manak3z1e4db98wbvd4tkwvc', '2', '1454284803824', 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01manak3yve4db98vy0x4eqzqd', '0 of 1 done', NULL),
  ('35', 'aud_01manak3z6e4db98wtfvfp0pre', '2', '1454284803830', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manak3z5e4db98wm856xcmdz', '1 matched', NULL),
  ('36', 'aud_01manak400e4db98x3sf4hfn8f', '2', '1454284803854', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL),
  ('37', 'aud_01manak41we4db98zvx8k6yx8a', '2', '1454284923914', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL);

delete from "backlog_tasks";

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('probe', '0', NULL),
  ('revision', '31', NULL);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  ('1', 'dlv_01manak2c8e4db9890dg6ms0nb', '2', '2', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802200', '1454284802278', '4', NULL),
  ('2', 'dlv_01manak2hce4db989snp0a8xeq', '2', '2', 'well', 'delivered', NULL, '200', '1', 'dlv_01manak2c8e4db9890dg6ms0nb', '0', '1', '0', '1454284802355', '1454284802403', '4', NULL),
  ('3', 'dlv_01manak2j7e4db98ah115qwbpr', '2', '3', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802390', '1454284802407', '4', NULL),
  ('4', 'dlv_01manak2nte4db98bqq21bvraf', '2', '5', 'dead', 'discarded', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802506', '1454284802581', '5', NULL),
  ('5', 'dlv_01manak2rye4db98cac9k87h5c', '2', '6', 'dead', 'failed', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802606', '1454284802615', '5', NULL),
  ('6', 'dlv_01manak2s6e4db98cynbshje36', '2', '7', 'retrying', 'pending', 'server_error', '500', '1', NULL, '0', '2', '0', '1454284802614', NULL, '6', NULL),
  ('7', 'dlv_01manak2sfe4db98dfnk1nnexz', '2', '8', 'hanging', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802622', NULL, '7', NULL),
  ('8', 'dlv_01manak2ste4db98dxy264ygnz', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802634', NULL, '10', NULL),
  ('9', 'dlv_01manak2ste4db98e6gmjnexp3', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '1', '1454284802634', NULL, '10', NULL),
  ('10', 'dlv_01manak2tse4db98eg5sm9njsp', '2', '10', 'limited', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802664', '1454284802738', '11', NULL),
  ('11', 'dlv_01manak2v2e4db98f262fvb0jk', '2', '11', 'disabled', 'failed', 'destination_disabled', NULL, '1', NULL, '0', '0', '0', '1454284802674', '1454284802748', '12', NULL),
  ('12', 'dlv_01manak2vce4db98fmx5vwsv2n', '2', '12', 'deleted', 'discarded', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802683', '1454284802790', '13', NULL),
  ('13', 'dlv_01manak2wge4db98g5wjqy23rj', '2', '13', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802720', NULL, '10', NULL),
  ('14', 'dlv_01manak2z2e4db98gwqjk0mh5n', '2', '14', 'fifo', 'pending', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802802', NULL, '8', NULL),
  ('15', 'dlv_01manak2zne4db98hf4hd4sf8b', '2', '15', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802821', NULL, '8', NULL),
  ('16', 'dlv_01manak309e4db98hr1yzevzyf', '2', '16', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802841', NULL, '8', NULL),
  ('17', 'dlv_01manak37ee4db98jjvtsfv1xv', '2', '17', 'keyed', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803066', '1454284803105', '9', NULL),
  ('18', 'dlv_01manak39be4db98k4vrat7eab', '2', '18', 'keyed', 'skipped', NULL, NULL, '0', NULL, '1', '0', '0', '1454284803131', '1454284803135', '9', NULL),
  ('19', 'dlv_01manak3bwe4db98kxxy0gv42m', '2', '19', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803212', NULL, '9', NULL),
  ('20', 'dlv_01manak3c4e4db98mdex6h4n8h', '2', '20', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803220', NULL, '9', NULL),
  ('21', 'dlv_01manak3cfe4db98mtvrc2539m', '2', '21', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284803230', NULL, '9', NULL),
  ('22', 'dlv_01manak3hve4db98p6ehkcfat3', '2', '23', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803403', '1454284803412', '4', NULL),
  ('23', 'dlv_01manak3kye4db98q0d9hhzmb0', '2', '10', 'limited', 'delivered', NULL, '200', '1', 'dlv_01manak2tse4db98eg5sm9njsp', '0', '1', '0', '1454284803446', '1454284803493', '11', NULL),
  ('24', 'dlv_01manak3w6e4db98vq9q7tcxga', '2', '25', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803734', '1454284803739', '4', NULL);

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  ('1', '1', '2', '1454284802272', 'http://handler.test/well', '6', '200', NULL, E'\\x', NULL, NULL),
  ('2', '1', '2', '1454284802399', 'http://handler.test/well', '4', '200', NULL, E'\\x', NULL, NULL),
  ('3', '1', '2', '1454284802401', 'http://handler.test/well', '6', '200', NULL, NULL, NULL, NULL),
  ('4', '1', '2', '1454284802526', 'http://handler.test/dead', '2', '500', 'server_error', E'\\x0000002a7f8f6ca7ee1c160b1dcb320f2da0975972cabcdf577e7050cbc4f52fa3f9f8f1a3fcec978bb089d668a40d85daed7e1448c6096bc609ec6593a334ab50269351eeca3ee7504dade243041211501edbdeaeb3cd33a85fe72e09dead6d98b511412bd1d3cc1c2472fb8f4dcd70ab117d74c97813bb', NULL, NULL),
  ('5', '1', '2', '1454284802612', 'http://handler.test/dead', '3', '500', 'server_error', E'\\x00000051747e90b274411c557f38e561b83172e24275c030d783e2b8a2a6440ed0a4a027a6b6b128c1f82a8cf0f8a29ce0ba8f17691afdd7f5474eb0d845825ee801fc4b82b7751964fa6412373d23c5b4066b2de1ef3fddb4f9d6ca3817b86c2b3d2083ccd4d59cc5af4d019259936e1954aad51e1237ec', NULL, NULL),
  ('6', '1', '2', '1454284802969', 'http://handler.test/retrying', '5', '500', 'server_error', E'\\x000000002966cbfdcbb94800212f995c7d72373e47a1f1bcf0892fa05c1c59c616d265e860d49b845c9c093b41f0ec8c161613e2a00d08d423cb2e80a772d133a2f79cad6efb3d531bcaa54bb39d3c419757d22715453b164515789d9ca97e4a175acf429065358f03b6422358f6d85b1129650132f5dfc8', NULL, NULL),
  ('10', '1', '2', '1454284802726', 'http://handler.test/limited', '12', '200', NULL, E'\\x', NULL, NULL),
  ('11', '1', '2', '1454284802748', 'http://handler.test/disabled', '0', NULL, 'destination_disabled', E'\\x000000efbfe9993840e7cb6e8099f3d71cff04439f983fecbbc64719a64953b57e469c948c4b56a85a93ec4b9955a57d6038ed7316134f98b145b952b2d71c7d4d4ac8ed7ff5f6a7a43d2224680d2e4ce769752e5a87dc968bae63aefeb5b071296bb2a9c2ac3e8928ebf95f', NULL, NULL),
  ('14', '1', '2', '1454284802874', 'http://handler.test/fifo', '10', '500', 'server_error', E'\\x00000022644e0d168b22a095aebdae06e6a46223e7698a2377f36db452b223ff81abafed5471a50b5dd881e51e878fa67921b7bb8a6470147dc07b798b88ae26c20b01e5c17b57170c94533b1fbbb68b24842dd3c2f77d234e610558f31c3d12b596d81934d04463d327fa6a2731438d118c6cf02b0caa32', NULL, NULL),
  ('17', '1', '2', '1454284803103', 'http://handler.test/keyed', '2', '200', NULL, E'\\x', NULL, NULL),
  ('22', '1', '2', '1454284803407', 'http://handler.test/well', '5', '200', NULL, E'\\x', NULL, NULL),
  ('23', '1', '2', '1454284803490', 'http://handler.test/limited', '3', '200', NULL, E'\\x', NULL, NULL),
  ('24', '1', '2', '1454284803738', 'http://handler.test/well', '1', '200', NULL, E'\\x', NULL, NULL);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  ('2', '2', E'\\x010000db02530fa19379fdd08012e640720657c0c827b695c915c957cde130e0726a6ecd3780a7d55fd783f70fffd18b9ccd50f2dee8faf188b3219ade87584b066a65e37f5a00e1963cda576e22c6c475765c3da4084dbbb9fea909057c85feeb3c5b34c2de78e3a4570e35f91e040a517bfbd2d316209b3bbe4b90ebbd5cd5aef8e89b9387d82a3a068c305b15a95ebaf5ea21aa6d2d7d9eb51705d33891f676aaa7d24621b38790'),
  ('4', '2', E'\\x0100004a83f3a1c270fb8dc904a4440e8777fbf8e114a29d98e6b8c6ef7d739a9cc2acb9638ac75215d1e964a3a65768c3b11fc66bb1e7a3f70eb00d1d2104d6b8807cad7485d6b7ca193f0039238034af5ec3ac7edecf7574cd26ac2d6c086740cfe000938fcaba713c86f59690f04f92b72ad1d5b89a8be8079be185aa3d20c3c0ae3cbbf128073db39b8d265993eb17860bb384eb2c920d749d43d1595ec47715db'),
  ('5', '2', E'\\x0100009a146c43b4bbee2af6900978b6fc1d0d1885db3b3cdaf6162ad68184648ac152b5103a5e7385d089b11bf7b8506eca77deebeb2f8ea261d99b20dee71a37fb0fcf9a0a8f985fabeed31950c1a31a988a57c68655997be7d733786a4bcde4e2ea6ccf11f27b2611ee84ef6eb4d3774578aee51d9fdfc342373c773f96c460f7eeca9728b1bf5a6d41b794598b'),
  ('6', '2', E'\\x010000ee3fea3bd85aac9226139ecdca320b4075afc9045dd959c8952806342e2c38f06d762c26c3d201ef0edf50dd9b21502f1ac062cff7ad17649e0d475f0dce404f74f01b3e595e0cb942cf785070daecdadc424d2bd174c84a857988de507bdf464d0e46677754493de6504ed99cb551162ae6770b9b4644c2b354ed855f307b2e36ed95ebeadb230c4597'),
  ('7', '2', E'\\x010000419f22a15ec95c4b644e89fdf7893d0c80bcb9557dbf4bceeac7563b3f0c313b47c88cbc3e2eaea3ed6561897bd330c41c9e08d296f658fd4d18f3337ee7ed42772c71cd1feea17c12c30c7278ca4f5e9081f6f9074082042dc65074400453a5059cb610bf8aecbbe54e51b4e5331696f38e24fb0435137d1b6ff49658c6bbb1c2b25015e41f7864c25357f812'),
  ('8', '2', E'\\x0100004ae01b891178ea1ac50c390cbd870e516df5fe81ee6b915957baf91462fce6cf35259f8520d4feec3a1916c5cd414d95398614c5f563221cfac6118886e22c036c148324b9daf468929f914a421d0e39a823a54237e4ef623fd541ed3691ca3b3ae71245c237445e210997b246723357c1e6d240c04d300eac4455036d32cd8d74deac9b31678eec2e40829e'),
  ('9', '2', E'\\x01000022a27a04c431099164dcc2f603efb584315796912bf2dbb0bba1b9f2ea32c409d63c952924818b1661b521a3d371ad76a8f10db7a06bd694a75154edec7c7860c5e145cb2ca0d0b86c6a033602b83b3e6ea98ee56b06363c7d7df045e9692804d227f0ad28bb0eec486a3a60b178a012430bbcd533036b20277268f602779456b422492c5c7d0be94a'),
  ('10', '2', E'\\x010000304d8c491b82b5f457542204fb853752699c115d06e023576208a355df78148cc762fc4a95f159e5bab97df5583359d57b884a28c4120cd4e2288e48cae8332531478cd7ce65d656ac5ed869ae5e9b245d773c5df766cceab0acba7fa011429d9246c8d849746f4e29a51402264162adbcb3a41776bd6350264526d2b27c24f6df038a759e84b3c66e5a903eb4'),
  ('11', '2', E'\\x0100002e59e47b3bb370c016cd1d96e80ff917d2aa3c3d30bbbdca2c5a764b41c8dded80c544ca8c020f0fcfa28720812d4c13f71f40376c14d4dc2e98b6c945e5061aa42767105cf4417348582eb58af822f3c29d21958b6e3cf42ac39a0aad980a6ba3b7dc12b4c0c99c00af53240e853e490e7f9f8bd2dd2f6c5012dee0c9030e344aac97b6bd9e99b261'),
  ('12', '2', E'\\x010000dfa6e7af929059066c7aa092e939adddea942d7e9391e3a9e30249bd5f2815f64bc6b15725dc402d789df15c8cbf1812a022262f07868062e436c75cb00e8778b32c90d2d31e451cfa676a9af7ff5c390ac87289385f80532a4d6b7ff6539fe9d0d176e1f560cff313a1fab64b6d83d5a35b03d6e4f75698cdf172becfe1e905fbd18602d784fbc01fe73a90'),
  ('13', '2', E'\\x0100001bf73f07fad0442305b3867288b9a2262662b8acb0ec57806de83677a117c4b6d2a919a6e4640100683b07a870408fd0dad8fd5d5655dcc90412a3956c45795a381925a38200265768bfa8c9e3c2e1501df8d6ad2554911299ab46e14905f9a45ddd15da53f0b19d0cf28afd163188e61422fa2bec8134674b76c67bb5abea358464884a3cb9a512bbb498160f02a980a50095ea36fe512c1234c75827cdc6b345d7d1f10c94e520a9f299770942a9aca95babb86090bba9'),
  ('14', '2', E'\\x0100009270426515e7bef4f1cf795ec7ce3d140c72b84c0cd03c55b1eb67c962c9ae3464754eb9996bf6189941b157d3d2925367462d60e4847265212688f3e719cc1c290c9e3a9f4b54219c89fdbe85ba225877bbd3e8fc770190ab4c6318e8ecf08d0e18c62d986e6f1a0d11bc5db5ab1cc3b9b47b9ffcd2b3499e55305cd200a738d1217317c94da248550d159869'),
  ('15', '2', E'\\x010000149f05d6a797c93b428e6914835c477ca99fb43ca1afe793e5028fda9d4e1c688e3f6abb672febdfc5971cbbcbbe1fa07e49a6e82cb87bb64256c25a099def525e8392193a75b89f0ce75511cbef4e7b0bdee9895285add40412056860a4ad8bc36c6341b81619b73ff0b81cfa04e7f3924bda0fe71cda31fdefc97c38a4443732785e81a8e1fbc086a3ea2457'),
  ('16', '2', E'\\x010000415035c374f104524f0c13318445707e3515aa0d23d5246e56005ceba33aa74ce81810270617da8d9dc13ea11f3f39c48d039a354d5a7f127d24297651b078d81456f669d63f51c72bce4d6d9f58adde0429308eac2a84c42045dac0c445895123e9628edbd81e701d353685d8595a99455eee0d4800ba61c85446b56b009222f3aa9fb518d874102a495e69d6'),
  ('17', '2', E'\\x0100007bc1424af9a30c32e26f51536a23cb4222e06cddc471e55d285b330e6ba4c2ff342de4fd8cf078933bdfa5247fe025eb1774a28d1afcd5bb4167a47d7835b86f1195d3c58d799a66a78f5571583beb75fd33d8861d49d81feb20e175c6b3847e3ecd339b3a116d1a12b4e7f5bbf4c972da573373971b8f5d9eaba48127b8a4414ee6b2fcdafde753c507c7b0dcb73cc0bb'),
  ('18', '2', E'\\x01000093c4536faefbed6d8112656b86f65f057b9a05864e785b65eebbcda7c29c707820dbf0fdba3a79ddae1081f479bef4ee31c963f10a735c5041d1de440a08679ec74e6ad10456f583db0771cf7f66dd4b7e1839b4384150e1f821f8b6c79dc10e4b908940e41416bf92595960c280a18274cd7cc169a6e9f2f2236c45282bcee52cc9af9fc678005126d7581fd95de6be4c'),
  ('19', '2', E'\\x0100000c765db8444eef9d8da3723e5ee70a672564c126edcb578c7eda83e356e59b647977e842dbed6f9d29cec85be73e9b8336775e26c76976d1e2f0c2797fa67e2ef6dc7d670d074cacd760b7c2a59b979862967cd396a3edcd973d34d6b839f42a5fafb145e059c64d57632baf0402fe2541b8536083ed01639fb5628657f502ce9e3703cf369c6be2101cdcef2628ab'),
  ('20', '2', E'\\x0100008a6e88254121fe948c5f611e4125eb9473664d6a9d58bfb42af11812e349948703fdbedd5bcadc5e2112acc3050c12c86a72116613f147285bceca67d8b3e07fc0c918aa041018e377c36095ecf3e2643c5449697c9b71be4ee21ea5fa51e6acd921900d3129965da62746e4e05e273d35dc9b3c161d5eb962ffdf4a900a0ed9cd1184ecdd4c83d890d04087feb2f8'),
  ('21', '2', E'\\x0100003ba0d06b0d68002d63541d014c1bd494eeff7d2d7c5d6c6ac5cac6b49b74e358ce328773b2f8a3fb36256798cb5b5e229bfc796896287cc5ae3efbec3e32bc79c7fdec31478454874490f435d2820a95a2264fab3116a88b68b3fe65fe604cd43346a59ac4b097f31028827992bed7eb2ce7703f676483eb4fc46864ead061f8f96e89e05e72511ecc16ab393063131e6e21'),
  ('22', '2', E'\\x010000db3671d42a6aade47366a4a2d40b473c218926a436079e8da1d0bf1dd33c605a64944db21cf300c8194e1a6cb364d81a38a40c97ef9831691d1bb604b8cb3bd5e67a63c56a1954e2d61f292d3ea3a3a7a9b96593a938df6637c48273a474f3340d012be8112a9ac8a7b2eadd5f5560e2e125e9f08e'),
  ('23', '2', E'\\x0100007f4dcaf1c1714d9a4183cfa7bf4c8c5adc3a44c10a0e7b8217d2a58caf98d654276b30a6ef4eebb4d4d6df5f72d189c8856831d9892644b1daa17715edaf96a38aea6bddad9938f9e699908e63aecc7231c40ab3cd51203736e680e6477b2316b55922afd43724b45aa935a9879806076ef894f4def94faeb74f5d200ff91711ead60054f7e8b0'),
  ('24', '18', E'\\x0100009bd7f188e4eface706c4b77ce8429987c3e73be15684a4b41ef4e64e6061d012dbe5bd9868039c121c1293fbbbcb6926658a03b97bfb2bf1ac233b2ae56945106f78b80ff8539e5047fee5d88a600a28da0bc7e3957d24f5a7fc493b382510173c174bb3310eb48396ee552a963623b472e0c93f34a2bf85be9bda62d1564b235957ef83045886496a1f0ebc48a0f0582367876c76d4f325b46017696a701e0bc5058e051fbe'),
  ('25', '2', E'\\x010000eb92a332b47be29404cad34f51a910a3cc4528b381aab2f7bf8480a9e2ef1f7938078d3f804dfba66a73fb9890920f8d5731088f534876833e2ec0825375f8d60ac890ecb40c241592e95dcf1acec64296f91df110cd89305ade94754b749d5c5c151056a76d');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  ('2', 'ev_01manak2c8e4db988xfkkrngtt', '2', 'stripe', 'received', '1454284802200', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284802000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '17', NULL, NULL, NULL, '0', '1', '1', NULL, NULL, NULL, '0'),
  ('3', 'ev_01manak2j6e4db98a9dhe56gn4', '2', 'stripe', 'received', '1454284802390', 'stripe', 'well.paid', 'evt_erased', '1', '2026-12-16.endive', '1454284802000', 'pi_3', 'cus_erased', NULL, '0', 'req_3', NULL, 'snapshot', NULL, '368', '17', NULL, NULL, NULL, '1', '0', '0', NULL, NULL, NULL, '0'),
  ('4', 'ev_01manak2nne4db98b1zd71fbpv', '2', 'stripe', 'received', '1454284802501', 'stripe', 'nobody.cares', 'evt_unmatched', '1', '2026-12-16.endive', '1454284802000', 'pi_4', 'cus_1', 'acct_1', '0', 'req_4', NULL, 'snapshot', NULL, '392', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('5', 'ev_01manak2nte4db98bfrdwqkfyk', '2', 'stripe', 'received', '1454284802506', 'stripe', 'dead.paid', 'evt_discarded', '1', '2026-12-16.endive', '1454284802000', 'pi_5', 'cus_1', NULL, '0', 'req_5', NULL, 'snapshot', NULL, '366', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('6', 'ev_01manak2rye4db98c3xywjse9n', '2', 'stripe', 'received', '1454284802606', 'stripe', 'dead.paid', 'evt_dead', '1', '2026-12-16.endive', '1454284802000', 'pi_6', 'cus_1', NULL, '0', 'req_6', NULL, 'snapshot', NULL, '361', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('7', 'ev_01manak2s6e4db98cp9asry0h9', '2', 'stripe', 'received', '1454284802614', 'stripe', 'retrying.paid', 'evt_retrying', '1', '2026-12-16.endive', '1454284802000', 'pi_7', 'cus_1', NULL, '0', 'req_7', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('8', 'ev_01manak2see4db98d3541pbfz9', '2', 'stripe', 'received', '1454284802622', 'stripe', 'hanging.paid', 'evt_hanging', '1', '2026-12-16.endive', '1454284802000', 'pi_8', 'cus_1', NULL, '0', 'req_8', NULL, 'snapshot', NULL, '367', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('9', 'ev_01manak2ste4db98dnx9w5kjqx', '2', 'stripe', 'received', '1454284802634', 'stripe', 'paused.paid', 'evt_paused', '1', '2026-12-16.endive', '1454284802000', 'pi_9', 'cus_1', NULL, '0', 'req_9', NULL, 'snapshot', NULL, '365', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('10', 'ev_01manak2tre4db98efcg5ey0x2', '2', 'stripe', 'received', '1454284802664', 'stripe', 'limited.paid', 'evt_limited', '1', '2026-12-16.endive', '1454284802000', 'pi_10', 'cus_1', NULL, '0', 'req_10', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('11', 'ev_01manak2v2e4db98ex5h8g4pey', '2', 'stripe', 'received', '1454284802674', 'stripe', 'disabled.paid', 'evt_disabled', '1', '2026-12-16.endive', '1454284802000', 'pi_11', 'cus_1', NULL, '0', 'req_11', NULL, 'snapshot', NULL, '371', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('12', 'ev_01manak2vbe4db98ff0svzq3z3', '2', 'stripe', 'received', '1454284802683', 'stripe', 'deleted.paid', 'evt_deleted', '1', '2026-12-16.endive', '1454284802000', 'pi_12', 'cus_1', NULL, '0', 'req_12', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('13', 'ev_01manak2wge4db98fsbyygqwmm', '2', 'stripe', 'received', '1454284802720', 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', '1', NULL, '1790000000123', 'acct_1', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '280', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('14', 'ev_01manak2z2e4db98ghh0yxew9x', '2', 'stripe', 'received', '1454284802802', 'stripe', 'fifo.paid', 'evt_fifo_1', '1', '2026-12-16.endive', '1454284802000', 'pi_14', 'cus_1', NULL, '0', 'req_14', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('15', 'ev_01manak2zne4db98h175p6gn4k', '2', 'stripe', 'received', '1454284802821', 'stripe', 'fifo.paid', 'evt_fifo_2', '1', '2026-12-16.endive', '1454284802000', 'pi_15', 'cus_1', NULL, '0', 'req_15', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('16', 'ev_01manak309e4db98hqjvbrg5q7', '2', 'stripe', 'received', '1454284802841', 'stripe', 'fifo.paid', 'evt_fifo_3', '1', '2026-12-16.endive', '1454284802000', 'pi_16', 'cus_1', NULL, '0', 'req_16', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('17', 'ev_01manak37ae4db98jehgnb25t4', '2', 'stripe', 'received', '1454284803066', 'stripe', 'keyed.updated', 'evt_keyed_new', '1', '2026-12-16.endive', '1454284812000', 'sub_1', 'cus_1', NULL, '0', 'req_17', NULL, 'snapshot', NULL, '372', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('18', 'ev_01manak39be4db98jrrze88dye', '2', 'stripe', 'received', '1454284803131', 'stripe', 'keyed.updated', 'evt_keyed_stale', '1', '2026-12-16.endive', '1454284802000', 'sub_1', 'cus_1', NULL, '0', 'req_18', NULL, 'snapshot', NULL, '374', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('19', 'ev_01manak3bwe4db98kmb0ck1be8', '2', 'stripe', 'received', '1454284803212', 'stripe', 'keyed.updated', 'evt_keyed_2', '1', '2026-12-16.endive', '1454284832000', 'sub_1', 'cus_1', NULL, '0', 'req_19', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('20', 'ev_01manak3c4e4db98m09r7gywn9', '2', 'stripe', 'received', '1454284803220', 'stripe', 'keyed.updated', 'evt_keyed_1', '1', '2026-12-16.endive', '1454284822000', 'sub_1', 'cus_1', NULL, '0', 'req_20', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('21', 'ev_01manak3cee4db98mp6x1v8aqs', '2', 'stripe', 'received', '1454284803230', 'stripe', 'keyed.updated', 'evt_keyed_late', '1', '2026-12-16.endive', '1454284807000', 'sub_1', 'cus_1', NULL, '0', 'req_21', NULL, 'snapshot', NULL, '373', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('22', 'ev_01manak3h3e4db98nc1shk4dq6', '2', 'stripe', 'triggered', '1454284803379', 'stripe', 'balance.available', 'evt_o1sub5Gl7NIxesAcA1Jp1yd4', '0', '2026-12-16.endive', '1454284803000', NULL, NULL, NULL, '0', NULL, NULL, 'snapshot', NULL, '357', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('23', 'ev_01manak3hve4db98nynb65sa68', '2', 'stripe', 'published', '1454284803403', 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', '0', '2026-12-16.endive', '1454284803000', 'ord_1', NULL, NULL, '0', NULL, 'frozen', 'snapshot', NULL, '335', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('24', 'ev_01manak3rme4db98t2drdnwj04', '18', 'stripe', 'received', '1454284803620', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284802000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '27', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('25', 'ev_01manak3w6e4db98v96980f8f8', '2', 'stripe', 'recovered', '1454284803734', 'stripe', 'well.paid', 'evt_recovered', '1', '2026-12-16.endive', '1454284203000', 'pi_23', 'cus_1', NULL, '0', 'req_23', NULL, 'snapshot', NULL, '368', '29', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0');

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries", "pattern") values
  ('5', '2', '1454284802528', '[4,5]', '{"customers":["cus_1"],"eventTypes":["dead.paid"]}'),
  ('6', '2', '1454284802974', '[6]', '{"customers":["cus_1"],"eventTypes":["retrying.paid"]}'),
  ('8', '2', '1454284802884', '[14]', '{"customers":["cus_1"],"eventTypes":["fifo.paid"]}');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  ('2', 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01manak3kse4db98pwbxnme6vr', E'\\xb25e4329a9b0bde607f5f142289d9e41222c16d765f85ed1ca58be60923fd20061bcaf25e00e46021c6ec9c2d99abd39a34551572979a1b906129e1992a0740487c30b635a3a0684815b0496e13feecaba58bd775339041d8ce94f90f3d051f4935e9008581651d64858c85f43cbb813c4973624376b9b3e60067055f5590636c5167d2f5de8cb3c36715b7d9fcc537231cb516d4fa0c5c0d5c7825c252bb40dbbd4d5d561b4adaf80b354f58fb533b90ec626a556ed39cff6e9a9d124e50dd1d7c1cf3f4e697f557a7f253dba88cd6d71af1fa8241ae36be3e50935cff222843c45cb71e30cb53f3c7874612b98c8ba0434ed6682f1ebfe0241ddf2a69c27e8bf591be63bdf77646833c31a70e8e98e0ef445baeb308fe5d34100bb34c138271958c7b79262cdfb0364d937fe9043b43380f64e446604a069f97c90a8b4beb1fdc863ea', '1454284863465', '1454371203465');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  ('1', 'inc_01manak41me4db98xa2sss7ntt', '2', 'dead_letters', 'dead', 'destination', '0', '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', '1454284802615', '1454284923876', NULL, NULL, NULL),
  ('2', 'inc_01manak41pe4db98xrk7z7gbf2', '2', 'dead_letters', 'disabled', 'destination', '0', '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', '1454284802748', '1454284923876', NULL, NULL, NULL),
  ('3', 'inc_01manak41pe4db98yb2mrqckza', '2', 'source_silent', 'stripe', 'source', '0', '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', '1454284803734', '1454284923876', '1454285043928', '1454285163944', NULL),
  ('4', 'inc_01manak41qe4db98yz1c51hmhz', '2', 'destination_failing', 'dead', 'destination', '0', 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', '1454284802528', '1454284923876', NULL, NULL, NULL),
  ('5', 'inc_01manak41qe4db98zaktfcs384', '2', 'backlog', 'fifo', 'destination', '0', '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', '1454284802821', '1454284923876', NULL, NULL, NULL);

delete from "job_rows";

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  ('4', 'well', '0', '2', '[2]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  ('1', 'job_01manak3jme4db98pem1qx3t05', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', '1', '1', '0', '1', NULL, NULL, '1454284803421', '1454284803446'),
  ('2', 'job_01manak3sze4db98twvzgw0a9h', '2', 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:03.656Z","dryRun":false}', NULL, 'done', '1', '1', '0', '0', '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', NULL, '1454284803659', '1454284803803'),
  ('3', 'job_01manak3yve4db98vy0x4eqzqd', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'cancelled', '1', '0', '0', '0', NULL, NULL, '1454284803817', '1454284803822'),
  ('4', 'job_01manak3z5e4db98wm856xcmdz', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'running', '1', '0', '0', '0', NULL, NULL, '1454284803827', NULL);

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
  ('2', '1798159577713', '0', '0', NULL, NULL);

delete from "plain_attempts";

delete from "plain_bodies";

delete from "plain_outputs";

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  ('1', '2', '15', '1454284802207', '{"at":"2016-02-01T00:00:02.207Z","durationMs":23,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "quarantine";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "postponements", "postponed_for", "receipt", "lease_expires_at") values
  ('6', '2', '6', 'ready', '1454288402974', NULL, '1', '1', '1454288402969', NULL, NULL, '1000', '0', '0', NULL, '4', NULL, '0', NULL, '1', '0', NULL, NULL, NULL),
  ('7', '2', '7', 'ready', '1454284802622', '2', '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '5', '1454284802645', '0', NULL, '0', '0', NULL, NULL, NULL),
  ('8', '2', '10', 'ready', '1454284802634', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('9', '2', '10', 'ready', '1454284802634', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('13', '2', '10', 'ready', '1454284802720', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('14', '2', '8', 'ready', '1454288402884', NULL, '1', '1', '1454288402874', '', '0', '1000', '0', '0', NULL, '10', NULL, '0', NULL, '1', '0', NULL, NULL, NULL),
  ('15', '2', '8', 'waiting', '1454284802821', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('16', '2', '8', 'waiting', '1454284802841', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('19', '2', '9', 'ready', '1454284803212', NULL, '0', '0', NULL, 'sub_1', '1454284832000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('20', '2', '9', 'ready', '1454284803220', NULL, '0', '0', NULL, 'sub_1', '1454284822000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('21', '2', '9', 'ready', '1454284803230', NULL, '0', '0', NULL, 'sub_1', '1454284807000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL);

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  ('1', 'rej_01manak3nhe4db98qjak2d2tjv', '2', '1454284803521', 'stripe', 'stripe', '400', 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', NULL, '0');

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  ('1', '0', 'data-keys', 'data-keys', '1', E'\\x8f246a65b6e4c74ebfd017a0058626e3f4d122d56ec27ed2828d5949cc8a75e8e1bf06cf2214e9315798efb41a31cb26983c68b008f9e090191ff225a7baeb363a0b409440a45b12eb82ecb6047c978b6a6ce5f9dfd49a395b7951bf8e8a61bb09e47caa4fe02fd21f2f8b52cfd93e476afd22b20656cbf89cd0af5d8b4333a65889434ec3523f96e8405e890df70605622fef99aebb5fd57f5c61407bde4b3925f934bb9d2f6aa416862564a8', '1798159566192', '1798159566192'),
  ('2', '0', 'project', 'default', '2', E'\\x8f246a65b6e4c74e1e7a0891d5b1860a10e26d68671ca50116a0a9eec4173e98f6559bb636e3428c5ea6e60a28678c9c0e627b4073f9fbec003df9f93cd7390e6c2a', '1451606401176', '1451606401176'),
  ('3', '2', 'source', 'stripe', '31', E'\\x8f246a65b6e4c74e27d5e1a4a6e5b517d272ec3b8f54568b7749c7ca83a6de2c97c1d1dcff5946273cdd2738d0022eb3265db9703b3a2b8c0ec30bbe45783849a01d14ed637895a7a18e84ab7633338e9c31b87acf73cc203670c031253aeddfc62ce939e3d9bf32d43351da28c990b0f2c5aa52ae469f24a1029783ce256886a57607d2162c9ff7f6bdeac6b404a782833afc7ff62d28e7239665c57b0eb6f6007be6d87c0a5477978cb61e663759a4d58d43ce8fba7d13022917aaf4d3ca20f3263ba5cdd076171291a2df1c9420b4b231465336ac4e67253e88291115eb1a8fc3b1448d9c8db784fa19fa98521288c74c432567dc6ec3a9d2dcef813412f5d259604fb7a1d61674ee5dfb8f13125554993ccaedb51fae1c8860af8c54759b966a12616e2f2e8b0c508de144a8e132c977a3835113ea3c3c9a0e85095d3f23fbd3bcb0d1e3dd740aa63040eab14446ba8d5ab83bdd7d7967b0bd981d43e185fa395c22ecaac63994c7709461f3fa13209510eb9169ea27f080ba177c47fe7cb1d859e9e4c7e01fadc89c51d757db2a5fa9cbf1a9e89246cf5e867d5c2ec48da8ef60afbd6ba0410909aa42f508b88af066de00e3cf9dc032847aee85e3153071f79a343a25', '1451606401195', '1454284923914'),
  ('4', '2', 'destination', 'well', '21', E'\\x8f246a65b6e4c74eca733811718bd83b0d5956b4006f2f74b88b298fc0706f20a1aa7d145598a26bfc84ef9ead1876db6fd2ea9dc39295e6580fe5d63ebe4f79a8cf517feee9de03d55b940dcd03950a2fc7e267a2e4c1a206b9deb92debfb3920d802a17c8709a7e7a91bc8c7952d8fd292ace155dc31790b3f5aa10f8456d37fa09b2414ab908f44f0bbe1f4d9fbcd064f8a8a0f04d5af8fe65be711caf3b67f80ef2fb933cbd0b3602031bea544ddfa5ead457f84cd4fa4e7729bb46e02e9d3294fe4306b41c0d4e11116c0f6d22f9b0cf6663e86d1c8b2cffb1382ca50afcec18a7ebaa82967e7d826f9d7f55626b4c8483d76f53df385ec8aa9fc6b21d98ed0686ac007bd44cae02af1c0694b27ee6db0019468b4b02a0b77b902881bb7ba2e56e7bdd7b1fccf05758b786151fa59e0ea20fb791ea2f7b7876da4caacf8bdc8f93fb8179fe9a07a815b370d4695a2acdc94a8f391ece914023526c72671aad8d14c12230c089a4697229564a49dea0b3b23e70643a69ce9de965080ebf5f61187c6242d23757c99e536f0ffb5931c951f10c85e97b5d315aa496894dc505a16e8f17ccc2196aa963fff3d003d986bd7c48d1c4b1c38db4fa46e49b91bfd9fd444a93e5adf1911d3bfd05400a6dd768a83204dbc4da9d8803db0adc23b9f8bc1cb240c4e3a264ffe7747646a0331176caff58a239b5e9731fbb623f39478c375ef24fda3af6d2496fbce528d22202cda9b4462b4c26e6543eee4db1e78829a26210d6db715c34fa7318f081d989c50abe174491d323b2d200ea61bedc7cb2c9e62f9794f8a742c49f95d00ad32257ff09d95fa7ea7b14ed69c928718bb4b9dbda6fcb1022e9c926a6b43d1371f2e9c463aa72ec3bea1b2846e9ea9ac8971440f34d1b4615e3181573fae5897e3ecc0be2764279b4bc281cd0c735aeb56a3', '1454284801791', '1454284803478'),
  ('5', '2', 'destination', 'dead', '6', E'\\x8f246a65b6e4c74ed98d5ba57dd403c85530c9728b8bf9a92e7852c709127066f5579a12a7ea4582a4c2241d9b6c1f39cdd2dac1a328df9b644b92c202b0a32491ab1ccbe22f6e4b6df7b99eed286e63cf3675dfe2314b95f8b1ef763f5d4672cb4da85e5430923bc3696ab61c2715a71e179862f4ddcde17c178b8467134d5418df1dca108fce7b3c2c89ea4ae6132557c19b80b6987502a439b3da409e7e5fc1a24c4cf5721c0e81314dd90e6a3dd8228bd4f7af7518874b3f7ecd7cbe3360ba415723c880019e29d20a9b5e40ac567b1be6ca6e2daff239dffe8574e26529f8d14ed20b12e8fa24008e06d967842f8fa9d1a88013a7c940c8c1beae3032904b10354e5b29a031287bdf7602c429124984f292145cb83ec1410b2726bea1a526688af20b088c02adac58e32c3f697bafd4112900cc5b5aad6adb76ecfe0b20658e3930805f2339aa32f65ec7c1e4d2546678bc883b4905e42e3df0e9fe781009c89cb487733faa6940c3cd4eea93933757eae1fff66b579b39387ae607905b0ba51ddcc807e9a4cffd5a8dfe08efd32d72322b703e0297ef700cf6d1334c12aec290cbf0e97097655ec0b9a94d25901df1aff1380a69e623abb753165a34159b74978e3584019730e5cebd093d7353cf0b7d2aea6b472ccd6bdf08c6610806c5e2f2410f4ebdb965e72c0d97c9b29cc32b56392854f4945544017ea34faa156dd7940098eddd0f9d245551737db3d3effc7fbb3b775cbaf1627a8e20d16f8429b56101ac9fec1d469676701272dbb5a9101957d76437933f5791417231e51ad9806ddee6bbd896631b7c326f83d350d7d87fefe09918183adeff16980aa171b7794618b31936bd981ec0d3f747f0cda7e47b41135aec3e9d94979bce380d8e70020d071f550302c56951daefefac38b17b4b', '1454284801835', '1454284801835'),
  ('6', '2', 'destination', 'retrying', '19', E'\\x8f246a65b6e4c74ed80db80857fcc023add6afff7be86993cb20fe2abec051a1457885900cb6f581c230c247557cac4e2375502828bdbf993a09ee7517ad6ee1a0488d6e1435d8e3dc19252b45bf174cde40fa9be8f271d4d72a43d35dd26be634d88776c5cf3695281958afe24235634f80ef470b1043ab1c9d499cdd454112be275797d8b008c417c2e063e6a6845556e9fcafe03a0c2963b1ad4b67b1172674b6bfe46c4a3602770275dc52c5a5b631f6ba3d4a004c2670343a0b4253f9f5e52beaebdf68db62a2c5e7a8d23c847b9da0188ec9ef8e824b85d4a90d2618d8e5232ba7d9ffa8e491d11c7eb8997e33475a7c0bc4968ad3ba0eeedfff9edfd5592e21059b0eab0c62cd4d857a0d90ac99b125311a5c052e077bb495766cac21cd7fc1c30326cfc4c2dfb1d0a7a2b162d898aa11fd97455beaaae67e5256727ef3c8de5c7b11ff6d7030cd4b789dbc2012b288c3c4957fc54eb6f751d42117585ca58902fc94bf6ffe935da5f865af2092de230811dfade9fd953c606d88a7193aa132b3bd82c3b368dd9a3caa405c8b48344e307566b729baa6a760ac21727b52bf27f881ccec8b3e8448069b9d5934ce7215b79014860fd1259782391cbd6b01ccc7a0403a8fe32cd7da35d02da237458d762a331ffa3a2bf17a6fbd259ba675379c269a124d29af8e079962ec2088adc23783d2b96288a9dcf1c8ff36522fb8d55d3851115726082d55ae2245e20484632e311297b8d72dd6f1eebae47ae7092913c44a7b5a2298521c643dd569484f49d3b57de02693f65883644d9723efad893be9ec6c712098741f12b49f2574f2720a7db23fb921c094635b04d1c286725fdf486aefc4560a61b94bea6d00971fbd3f2346220e890f98398954aeaa2e95ef1164f3a78654aea3ec16cba28ace710fb911984bd689380d6eef8b40f6768a290abbdce1f363c0ede7dd0ead12b8a00427b30e0a8942ea5088ef3670ebfcfb3871e6ba', '1454284801879', '1454284803042'),
  ('7', '2', 'destination', 'hanging', '8', E'\\x8f246a65b6e4c74e0c3012ccca19dc4490ce96d56afaaff17f2d2613d94169f9d55806fe81ac83f2810dbf57f491246d39222a6527a4a557dd02d74050016dade1aaff646775b04428767234076f23968a11e6cd2f2c878963ffdb2bbcd11cc72a8231f5495ba26a679c80f1711d738ffc17d76e089dc7b36f0bbe2e65c7da2059f55f25dc18cc458efed00e8bda730f5361cec96c40785eb2bae7f7d7a516258dad3dfcc5c543efad11e9738035fae34bfb9fd911fe2c216231d0cf2ec24222db33e53afeef96e8ab589f8d989013969d057d660cdb9e3bd8a9b6d35be86bd7d117f30a516eeff8181285da6a2dff1e345470455f1117019f557571dd8818d2e6ddf436ed40c0b9558115691f135147833dce95c5e618b1d589e3b48c590cc01b7ec4145a7fac89cb543f085eff2d98db8882d94f9087d08cb7a463496c836711fba121a6cc7a613242d3011744b76989cd296024b8663f5a99768f0ad5d3c832053724f8462794f77ee38f8b73e660e2c3f8a49c2104e5dd718da2b0d8c4bc69a6bd968e8b026c1052c1230d1a5b8eaf640e220f2728b395e1a170c576255e543d5fa9ffde64b4ee2bb079a0c5bddcebae6016f7d1084f2a085e7a6f52b2c6d6fa0c5242a630eeaccd5f6fee60d1b93df824d932855f313ec0da9464b4ef768986ead828881cbdfeb6b40637d651b5f5da355f16a013ddaf943e561a00f80db04acb114cdbcb19e873869c1c17409ba4f66d27306238d26afd303cfc21bf7e58c66be43dddae82081e5b70b033c9fdf1e25fe880edd783dbf3a92ac1f8ce82ca14d73ffd18a0c0d57a2cde7ca5065b7b245f437a90f108a1135650ade29229b5a69d5c4b32402c4dbe4c08e86783408012a870fa1ab7ec7d78658d8e06dafc3f314bc3c52cf7a31d38ddb7222381c1311a0a88747130017cac5abff7', '1454284801942', '1454284801942'),
  ('8', '2', 'destination', 'fifo', '9', E'\\x8f246a65b6e4c74e35b2bc491866aba3eaf00b47186e3e600834e0020d39d8217d02f3badac633ebeb97d99e4e36f77904d2a0ba8576d6bef65e8ef887d9e42607cbf3a0ef7e85ad028e4c9837008c5fcb84b49823b066103405883b666a6b2f8147c00285dce166db5f8d34707fb61016ce2688002412b2e7deb1a17bcd39c63fe449c8f62377698870f5482d95e25733b05131c59370255e301665623eb63e7a8c36c29a6d8a3c727a98f8c9b187c98137b3316f574a9e73f48b2e4f5fbf72cdb3bbe051e4487653c19834486cdf404f5ed9884c830a9a567956ae3a03e4bdad5a8861ec93778a642278dc423122a1752789af3074850424e8d43d4798b3aea3aab51ff9e79745f2733fe9bc72813b8205fa9d530bd1ebf9dc70fb0c52f1204f01e583d665e1c8a1468678981d8b10f873de85e20ae74620729d90463e9dbdcacec12bd28eca0eb2e3dc32a6824c2ae2be42f9f5b62898704a98b32473eed0833787e443490f66da845d40c9e8ab52809842542873f149b1a9ec5c70aed8d48ed3fc21dd239332af6cda7354fa5a09bb5efd0cef92b2bc720fc38cedc916e4671b7b7082202af7d0cb01dea1d1efbc127c23cda847ffd9f1bbfcf2e8f9644befe45c6f286d809cea1e9bb7ecbf9b633675988992e426de689f9c440cc282c3f5749d20cd2f796b73f9e581a6bcf722b9844288ed192c6cf75ac9072eb19a0acc8c0830ee5ee2322765bfab88f0b44f66b20fd1b2719ee993bcee49e20f11c6763ee989ddc2da87bf21d56949741ab8b399303f421606052291af217aa09698ceda7fb5290036744d7a370a37e627d5cf06e3fe623c78f8b2904320c8ecbd254bfae4fe38a76c42dedad9630c2e63c1de1b63f3faf65527e3aef560782acfeb248b7be9bc91545c0b2447230f3c45aba9a59cb14bcac4ce187b8ee6a9247cdfb6597b36a9c733533659c0', '1454284801958', '1454284801958'),
  ('9', '2', 'destination', 'keyed', '20', E'\\x8f246a65b6e4c74e7e36a7f71cd3b171606548f78974317f99ff01331af6e5be07e214a503cf01d49a8fe42a90491b152a4eaa9ab2e3eaa8efaf5267c56036156418d64143c5bfe97af24b4130e2b8762301c4618ab1aef493a0f27f9833fcc4a999f856d44b08a86f65fb81199d6897e241057c69654e57886d8de58d33c3539adcb5f03d1a3fef71854a42333312a454598ee85b208470e540ed67cdd3be09eb68b88b956cbfbe9346280e5d2174f2c0fc796df9c4f6a87b5b79e25e27eeb204691e5f73e5c7b10f707e91654bb72369c0db5c3fcfe791c279ead4cecfac611aef1884a2df6477e85a66986377e5969c985c80b4180682af9c6bfae25d2fcb32fdd27cc5d3f6a4ac1dbde824860c1e1f7be9c576975245460600f165b64d277377e7aae7154dba77a5b4d63b1c4bd95dc21056167f11b80bf4dd8a1fcb2c96b8661f4b4521201bc77833efb7d8f76b1fcb743470ffd46c8958b683df93a17193631794cc3e46d67a8b87f54a7134e5ee691399bf4dc8bb4d9c8793c3d08b92152fba788f4a0c0011b99c7d1dc9387951d9a9ffc0786c62a34519f049bdd2c5a30afd4919763cdba70fffcfe47e6661f1bde5226fded4f7f71007d3ded2c20911ede579d74bc075582b0b862dedcb569df94fa70f4fe3cf1096813b9cb963e3dde27318cc21fef076a4852fd94d24370f40fca392313a49132be9c71ed7c58e8fabb04ea88104529ec654db1fd7faf099e3f8f1b1e32fc9b1ba8cf559c58b81435515db46014757bcab944fe554d45fe9c8069be1a676de9cbef36eaab6ea8c4fcd98fd9a6c9ec0233c89f596af57b345058b157bd5fd43c07798a5fc7450926bae8230920e775766f128ba86cea5d7acec95de497ef355046e2be0729280744bda8420ce214e9878d495524cd40f33c14fbc74a04d799541c908ff41809e61aee1cc6b1392ca1dfc7fa0f569e89723906be34475525c7b6234f4d506f6e05e083e70e3b0dcfb3fb6f410e74bb54e8560730a796f57b9c03b3b', '1454284802060', '1454284803188'),
  ('10', '2', 'destination', 'paused', '15', E'\\x8f246a65b6e4c74e1908a4171968f73cd6399c25bf582832b682fdc17f9b43e71dfe744ad9bb710b87252c9d5d8b9a8f6224ac4f7687330e7947642c83e2578789b1eb69a66909039aee93cdecda72bf6dd210ff1ec7b61ea4cba142786134a915b00d5e1256cdab4543895bdfe30c7ae6f85f5bc8c34824c5c68cf98828498dc2fde9b33528860c481ed40e75f9b7c4117ddf781b573cf512bb54a54fc7789868c7d5fd321b22c7715dd5b0409d2dd48c9380ec790b995ba2df897f9aba585f61bf6d94958e0ddd2da9f6fe79eefd272f4c585293047c2044bec9ac4217bb6915806e8d9bc7d25ff4394dbfba561c82ca42905733385992b5db7a47a71b34e60ae1eed35fc7a66262c512df26f464ecfe1cb9a9b6af04b37939293b5dbc6dfdd19bf02900337e42f7800f92f87ca9f65c8085bc257e76a6a35464aa77e9eb8ff44c8066a925bef5882b032d3b55fab3091550428fffaed0bcc1f90a9a260eea61f0dbbebcb8de81f141312464d3e8a82e9ad9ba3f55e413d8eef97e194f26b3ae1f49921fb924fa19c2600093fc1dc3a0486fd5a7424af6860434ade2d269f394d8e1a5514a80eafcf38b4b8df76658a89dbe90bb5794c9a22cb63dbb80f5b118aa0d59b649c20d2fbc2fcb982bd5ea77199f7d59c96e632b14029691f717133a7078d62212c9c1b49a03862f9d41d7e46b1db5492802b7a8e7677f44186f7571bcff8d87e51b3774798f958efdbc7b608e68af631aa633a7118eef7d0751b257fd40e2d89d7cb2508afe60be95f0d3e0db665429c0d90379a1886fed2e77935a39f7315a3749fc7b4da5451727c3e48ecf0e2c1fdfeb5c585e2502f686bbb505af59af9a5c9f41641b4bd22edf7faffcd044fa283a6f3620060eb29ded41f3470eed5aeeb87114ca70a777a65ae797d249340e25a0676e43da77dc70dbf9df96a61320069397dfb91c532002bb63b958be8907c4d8de7c4a550062450cc406c7434c516b41e82cffa1c8a7a8bc5fa96ca018948202d66078a11a37a92776fc5829faeecc9c1345fbdd', '1454284802074', '1454284802134'),
  ('11', '2', 'destination', 'limited', '12', E'\\x8f246a65b6e4c74e297c900f1599b0898d89a822d2337731a0f1443d935c2080e04b75f0e0ba348f01f1df0134f5811ed7421dbc4e84edd575a2e2e39843e37d517902527546c131bdbc734a2b1f4c36519d5b33e5cd768ac8ff590627175cf11b0e7b06e3f9da6d9c5864d46ebaba25e2f76b31c9ab3c3caf13d368b34d558f3ff0c093663d8709cef074a63ee2cf23819a45a51d13646a1ab864bb5aafe74f7f0d3118ae5b8ead47d9e7acb6b33cd1e66c6cae894a51cc8db743a3b8d4253f0592d11db2eed79ee0210fbac2a3c304baf07002e7cd437ba93a6505f667b3962e46fccaa22539bd68823e2d50c6f70ea04ad9a876df0c2cdaeaca7e14d2321f120866506b70864dc1bb5d340bb5279c0ef972a68299e2a85c8b3c07f4f1051736fec5ecaede845202a83ca51efff1dc44ecbafd3ca1d6a1768f30dc94297ed984640465d01fb9da4e5c2cf360d8c70dc43fdaf04578e3d9569cd9054279e0c36552bcce445c2f3d8b1af12c82e920753f03db38aeb8e1ee7aaac37f4892f65b9e6470958f9c344b5367254aa80ceb68c8b52648a1b015de0568d06d1fb904883cf6d871507871be247f066be3779d82de7d5d1f9e7406be381ffb26f7cd9527f1cd7d1a743876eefb459c5d9904fd657e2c986bd836e402a5087aa8bd82f4cfaf7af3e167d37b0ab07fe294e05138ad0f1bfbc664c78b0b51e34ffc207aef774c578c493afc728eca2c445aa367ebe604c3c72ab2cf09dcb76b005b5c3391126133f86d94b83a932d99c7e86d09c51f8f723c45b168566e01afda8f7d5c545d8194a79a96c8e3e016d870f21e4eb8425ca80a5c849a6ebe9b56faf05cee766ba08774a01c9486119ea783cc2d251968c52e09d9c537cf4dde8ff928a1373ade1b2e05810c793b68bbfa7d02ac2f4a39671a0e8a7291e20413a9399510c9b634e1c856876b182f283246c02cf94f21f8b2', '1454284802090', '1454284802090'),
  ('12', '2', 'destination', 'disabled', '13', E'\\x8f246a65b6e4c74e770529792597c3bbccb9982f165758f890e3e93694060aa470a2d88919cc14fa1339de8fed6609f85c7eccebd2e4a11d25fe53e2b9a1ddb5e1d7d2420aeef1c60904adfad4f7dbef487b295d97dd475691797ba0b90a140d2eebc26b7cfed1ac361098e1e2fba8b834f0ccd24fe67bcd46e1a73bd86f26af8fc173aa2b4391e542c8bc278488e9267d1c52b338e03a17f51d1bc55e31dc5feac0464f0840a6b722d082c08504651add42e2cad4fe9a3352292625449d3b5c0dd3f6704c2107b25e9a3a541dae0f0405e4c5332929995da7142100a468b63456a8f5738e7ca526a69d8591c6e75aef07e92e2e0aa1f0c2ec9fc9a17d29520b30a7d56e5adca7112c7514c517faa14ffb0caa1cfde6277428c6a584e14ebcb9bafd47d634238744e838a8377d1c0362ff31c76dcdec0886547b75898ed9b0a13f022cf12054a4daede83bc670cd379fd94042baaa13d169ad9858142158832b70271f24b3a4248a51ce45d99e87f9e123e062047f98bac5d5fdf1e372cf13321c9a1d8af4bb1a90a85cebecc7c36266028ed5b8c7c13c5f68656b09d39678955bdeedc8d922309a44612ff385133659f69113f428d4cebf16bf13670094d308fbb85595ae902daf21fe8004f440b0d98da0aebf636a5a158af60e623acb527cc5dbf493013577f2f366375699349b19e868dc50668e807126d233e856869aad166a690da60a79a11d75cb3128634e70ec02b47c732f4129e4c8819527e08c206fc8a13a4cbec81fcbb80ca25b6d778ecfb496cd332acd2e28f5856f50c04be33ad88e97ed54b9011947becfb73acec6f3f745b996cbc67701821c51e91cabec768e40d5d5d0447f2e68c1e21dddd00b35bd68e48d0932cc042d33d693c97cd8fad90814e54864ea0e4ecb055790b33f4e42cbe855286367e036c9fde8a91297', '1454284802105', '1454284802105'),
  ('13', '2', 'destination', 'deleted', '18', NULL, '1454284802117', '1454284802755'),
  ('14', '2', 'alert-channel', 'hook', '16', E'\\x8f246a65b6e4c74e9a583dce1f069ed414ed102c5552c7bcb5c80ce9fdcd8a71542905c644e2d658033b2a3d2bfbe7b9786e56f6c13768b964cb7c982e13676c9d9de77a286fc3d5f6ffc6df2464db7e7ecf07900540b47f7d8e47fefdc227b525a0a2e1f9d3b5ff590134c815bfa56e09fbe4164d0f6301fd740b667fa1057a8ec34afe44393d53e18efbc862aaae9ab8c9d2557249e1430f4d65c3da1323eb49409b3882243c7ef9742e57f9f02bcb8961527ec4823d20430142a150706ca9753399e849cdb6b3eff503205137bd6b72cea13004255b817104e88df57b2e83ee10873e', '1454284802152', '1454284802152'),
  ('15', '2', 'monitor', 'site', '17', E'\\x8f246a65b6e4c74e8daae3aa851999aad3d497a8a637753377d0a07d36e17dfadd16a7efa6a96f3f5a85c69325a95a1f343087238cf01ee234ecfbc3c6004e094e6f37264fb565fcb280a6a0691cad72cb6ad4522018b4e967b0517a01e84bdd96d4e66f80df040e092da56658dbfa010b22dbc0e53e1672e8fb27a1259e20b4c7ddd1c389cca065b67e4d6aacca7724c5b117dd27dde67734d62376648c809a9e309641ce5202427753b53fa8d4bbed8cda38a4334c58e7cb976a4fdca4c532506aaf02d7c70f0b5e55fb41996c6ee9be2e6c269ebf2921c9fb133afc2c4639267a1b6da6bc97ff6999866399fc58eaa6e97a44af2a296e30250e461c31808d', '1454284802182', '1454284802182'),
  ('16', '2', 'key', 'key_01manak3nne4db98qrjxdq5ern', '22', E'\\x8f246a65b6e4c74e86780818feafe9c087eb7e4ecef6673971954f6ee39135890c2e3e36c8447ce48cdbd49b630766c811047b74b78e1638177c9d982ae108acbc784e63151f4f8441a3bb9374a35f0ec3b52825a085b166ed97b006eeb7187958ccae164d35d318ea2e17d8ff7a558478c6654aa92adc977a3fb9fb793d51aee243b58ba60b4fd0fceb363389a137cae62475299a802cca5378b92d1bb9285c5f8499625c87f56e650388', '1454284803534', '1454284803534'),
  ('17', '2', 'key', 'key_01manak3p9e4db98rdyrp27j5p', '24', NULL, '1454284803546', '1454284803567'),
  ('18', '0', 'project', 'acme', '25', E'\\x8f246a65b6e4c74e66a553b5c0693ee2d3ef4980ec9202f660010bcad1ecefb4b1fd09c450a3898af0e9e5678e33c5ce96a4f569aecc956b88170c4ec7774d03e056a633ea94', '1454284803576', '1454284803576'),
  ('19', '18', 'key', 'key_01manak3qde4db98s868sdv4k8', '26', E'\\x8f246a65b6e4c74e369d72bae6f3e9c91bad0f92756b251cca17946c1c02594db268755f85527fc19da359518a678affb58ecb609ae20b4082ad17dfada777bd6f01a2be47e94e6085866409af37c52a4e726b746776b68f988c9d6e244568b68bc1223dd511b96cff6c04889d50a25a9fd0e7110e1490282f523f0438626e43b9a9a35f04ccc46055fdad5ad234579062014b9ed5642200a028805cd799025c9ab6da1872064b2f4911', '1454284803587', '1454284803587'),
  ('20', '18', 'source', 'stripe', '27', E'\\x8f246a65b6e4c74ef2d2d4d982b5cc8a6e59add607d561c555961efca134299bcae31c476267b54526639d7dd3a596407f9ad6adf7dae23f7a71d699aac21e66a0fd4168e94938191198309f6eb010c819c3e6d10c99cacec926952ddfcaae3cf62a65e16310c5bd3c4cdd027b38a1000ae7c11b4c7ed488fc5e38d76d754f91e361293c54daf97055d7f641bbd3c86ba4fd091576439e66057c7b1adeb5667bcf1c40a4348276835ef69a5d53fbb2062d5745b2a1628094ccb4b899c0d16502bb7a46e9f5ce913cde9294325ea5b89bd4f35723a9491ad27c975be17bac71a05da2bc8aaad3c287d2e0892ecadf59e1ab8dadff59a3fdc6b27f6b0acbead6d8f264cad9a41c25681ebacbfbf24d9ea5a14035cf349de8b19b65c11df1f3', '1454284803606', '1454284803606'),
  ('21', '2', 'listener', 'stripe', '28', E'\\x8f246a65b6e4c74ebb55cfa9e32d534d7348998150ccb337b4d3cc574c814728258c2c2cf7a10cb4123653ae40234ffdf267c410a638ce79c4436acf289fcbd894153d422318fcfc1ff9a2b503ae53b11616fba502fb2ee4820520fdc44deb5b6f69f7', '1454284803627', '1454284803627');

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
  ('2', 'deleted', '18', NULL);

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  ('2', 'evt_recovered', 'stripe', 'ev_01manak3w6e4db98v96980f8f8', '1454284803734'),
  ('2', 'evt_well', 'stripe', 'ev_01manak2c8e4db988xfkkrngtt', '1454284802200'),
  ('2', 'evt_erased', 'stripe', 'ev_01manak2j6e4db98a9dhe56gn4', '1454284802390'),
  ('2', 'evt_unmatched', 'stripe', 'ev_01manak2nne4db98b1zd71fbpv', '1454284802501'),
  ('2', 'evt_discarded', 'stripe', 'ev_01manak2nte4db98bfrdwqkfyk', '1454284802506'),
  ('2', 'evt_dead', 'stripe', 'ev_01manak2rye4db98c3xywjse9n', '1454284802606'),
  ('2', 'evt_retrying', 'stripe', 'ev_01manak2s6e4db98cp9asry0h9', '1454284802614'),
  ('2', 'evt_hanging', 'stripe', 'ev_01manak2see4db98d3541pbfz9', '1454284802622'),
  ('2', 'evt_paused', 'stripe', 'ev_01manak2ste4db98dnx9w5kjqx', '1454284802634'),
  ('2', 'evt_limited', 'stripe', 'ev_01manak2tre4db98efcg5ey0x2', '1454284802664'),
  ('2', 'evt_disabled', 'stripe', 'ev_01manak2v2e4db98ex5h8g4pey', '1454284802674'),
  ('2', 'evt_deleted', 'stripe', 'ev_01manak2vbe4db98ff0svzq3z3', '1454284802683'),
  ('2', 'evt_thin', 'stripe', 'ev_01manak2wge4db98fsbyygqwmm', '1454284802720'),
  ('2', 'evt_fifo_1', 'stripe', 'ev_01manak2z2e4db98ghh0yxew9x', '1454284802802'),
  ('2', 'evt_fifo_2', 'stripe', 'ev_01manak2zne4db98h175p6gn4k', '1454284802821'),
  ('2', 'evt_fifo_3', 'stripe', 'ev_01manak309e4db98hqjvbrg5q7', '1454284802841'),
  ('2', 'evt_keyed_new', 'stripe', 'ev_01manak37ae4db98jehgnb25t4', '1454284803066'),
  ('2', 'evt_keyed_stale', 'stripe', 'ev_01manak39be4db98jrrze88dye', '1454284803131'),
  ('2', 'evt_keyed_2', 'stripe', 'ev_01manak3bwe4db98kmb0ck1be8', '1454284803212'),
  ('2', 'evt_keyed_1', 'stripe', 'ev_01manak3c4e4db98m09r7gywn9', '1454284803220'),
  ('2', 'evt_keyed_late', 'stripe', 'ev_01manak3cee4db98mp6x1v8aqs', '1454284803230'),
  ('2', 'evt_o1sub5Gl7NIxesAcA1Jp1yd4', 'stripe', 'ev_01manak3h3e4db98nc1shk4dq6', '1454284803379'),
  ('2', 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01manak3hve4db98nynb65sa68', '1454284803403'),
  ('2', 'evt_pruned', 'stripe', 'ev_01manak1mye4db985cs1e803k0', '1451606401453'),
  ('18', 'evt_well', 'stripe', 'ev_01manak3rme4db98t2drdnwj04', '1454284803620');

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
  ('2', '2', '11', '1454284802738', '1'),
  ('3', '2', '11', '1454284803493', '1');

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('api-version/20', '18', '2026-12-16.endive'),
  ('api-version/3', '2', '2026-12-16.endive'),
  ('heard/20', '18', '1454284803620'),
  ('heard/3', '2', '1454284803734'),
  ('monitor/15', '2', '{"revision":17,"health":"up","since":"2016-02-01T00:00:02.207Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:02.207Z","durationMs":23,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', '2', '{"observed":{"until":1454284803705,"firstAt":1454284802200,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284803641,"at":1454284802200},"gap":null,"cursors":{"snapshot/self":1454284802200,"thin/self":1454284802200,"snapshot/acct_1":1454284802200},"reads":{"16832":3},"paidUntil":1454026719711,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285919803,"ranAt":1454284803803,"agreedAt":1454284803803,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}');

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  ('2', '3600000', 'destination', 'paused', '1454284800000', '{"backlog":3,"backlogAgeMs":361305}'),
  ('2', '3600000', 'source', 'stripe', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'payment_intent.succeeded', '1451606400000', '{"events":1}'),
  ('2', '60000', 'all', '', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":59,"deliveryMsSum":317,"backlog":11,"backlogAgeMs":121250,"handlerMs":{"0":1,"4":2,"7":2,"8":1,"10":2,"11":2,"14":1,"15":1},"deliveryMs":{"10":1,"13":1,"17":1,"22":1,"23":2,"25":1,"26":1}}'),
  ('2', '60000', 'destination', 'retrying', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":5,"backlog":1,"backlogAgeMs":121250,"handlerMs":{"10":1}}'),
  ('2', '60000', 'destination', 'hanging', '1454284920000', '{"backlog":1,"backlogAgeMs":121242}'),
  ('2', '60000', 'destination', 'fifo', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":10,"backlog":3,"backlogAgeMs":121062,"handlerMs":{"14":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":39,"backlog":3,"backlogAgeMs":120652,"handlerMs":{"4":1},"deliveryMs":{"22":1}}'),
  ('2', '60000', 'destination', 'paused', '1454284920000', '{"backlog":3,"backlogAgeMs":121230}'),
  ('2', '60000', 'source', 'stripe', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":59,"deliveryMsSum":317,"handlerMs":{"0":1,"4":2,"7":2,"8":1,"10":2,"11":2,"14":1,"15":1},"deliveryMs":{"10":1,"13":1,"17":1,"22":1,"23":2,"25":1,"26":1}}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":17,"deliveryMsSum":148,"handlerMs":{"0":1,"8":1,"11":2},"deliveryMs":{"10":1,"17":1,"23":1,"26":1}}'),
  ('2', '60000', 'destination', 'well', '1454284920000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":22,"deliveryMsSum":157,"handlerMs":{"0":1,"8":1,"10":1,"11":2},"deliveryMs":{"10":1,"13":1,"17":1,"23":1,"26":1}}'),
  ('2', '60000', 'eventType', 'nobody.cares', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'dead.paid', '1454284920000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":5,"handlerMs":{"4":1,"7":1}}'),
  ('2', '60000', 'destination', 'dead', '1454284920000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":5,"handlerMs":{"4":1,"7":1}}'),
  ('2', '60000', 'eventType', 'retrying.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":5,"handlerMs":{"10":1}}'),
  ('2', '60000', 'eventType', 'hanging.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'paused.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284920000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":15,"deliveryMsSum":121,"handlerMs":{"7":1,"15":1},"deliveryMs":{"23":1,"25":1}}'),
  ('2', '60000', 'eventType', 'disabled.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'deleted.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'v2.core.account[requirements].updated', '1454284920000', '{"events":1}'),
  ('2', '60000', 'destination', 'limited', '1454284920000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":15,"deliveryMsSum":121,"handlerMs":{"7":1,"15":1},"deliveryMs":{"23":1,"25":1}}'),
  ('2', '60000', 'destination', 'disabled', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'fifo.paid', '1454284920000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":10,"handlerMs":{"14":1}}'),
  ('2', '60000', 'eventType', 'keyed.updated', '1454284920000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":39,"handlerMs":{"4":1},"deliveryMs":{"22":1}}'),
  ('2', '60000', 'eventType', 'balance.available', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.published', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":5,"deliveryMsSum":9,"handlerMs":{"10":1},"deliveryMs":{"13":1}}'),
  ('2', '60000', 'destination', 'paused', '1454285160000', '{"backlog":3,"backlogAgeMs":361305}'),
  ('2', '3600000', 'all', '', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":59,"deliveryMsSum":317,"backlog":11,"backlogAgeMs":361325,"handlerMs":{"0":1,"4":2,"7":2,"8":1,"10":2,"11":2,"14":1,"15":1},"deliveryMs":{"10":1,"13":1,"17":1,"22":1,"23":2,"25":1,"26":1}}'),
  ('2', '3600000', 'destination', 'hanging', '1454284800000', '{"backlog":1,"backlogAgeMs":361317}'),
  ('2', '3600000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":10,"backlog":3,"backlogAgeMs":361137,"handlerMs":{"14":1}}'),
  ('2', '3600000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":39,"backlog":3,"backlogAgeMs":360727,"handlerMs":{"4":1},"deliveryMs":{"22":1}}'),
  ('2', '3600000', 'all', '', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'source', 'stripe', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":59,"deliveryMsSum":317,"handlerMs":{"0":1,"4":2,"7":2,"8":1,"10":2,"11":2,"14":1,"15":1},"deliveryMs":{"10":1,"13":1,"17":1,"22":1,"23":2,"25":1,"26":1}}'),
  ('2', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":17,"deliveryMsSum":148,"handlerMs":{"0":1,"8":1,"11":2},"deliveryMs":{"10":1,"17":1,"23":1,"26":1}}'),
  ('2', '3600000', 'destination', 'well', '1454284800000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":22,"deliveryMsSum":157,"handlerMs":{"0":1,"8":1,"10":1,"11":2},"deliveryMs":{"10":1,"13":1,"17":1,"23":1,"26":1}}'),
  ('2', '3600000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":5,"backlog":1,"backlogAgeMs":361325,"handlerMs":{"10":1}}'),
  ('2', '3600000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":5,"handlerMs":{"4":1,"7":1}}'),
  ('2', '3600000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":5,"handlerMs":{"4":1,"7":1}}'),
  ('2', '3600000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":5,"handlerMs":{"10":1}}'),
  ('2', '3600000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":15,"deliveryMsSum":121,"handlerMs":{"7":1,"15":1},"deliveryMs":{"23":1,"25":1}}'),
  ('2', '3600000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'limited', '1454284800000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":15,"deliveryMsSum":121,"handlerMs":{"7":1,"15":1},"deliveryMs":{"23":1,"25":1}}'),
  ('2', '3600000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":10,"handlerMs":{"14":1}}'),
  ('2', '3600000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":39,"handlerMs":{"4":1},"deliveryMs":{"22":1}}'),
  ('2', '3600000', 'eventType', 'balance.available', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'well.published', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":5,"deliveryMsSum":9,"handlerMs":{"10":1},"deliveryMs":{"13":1}}'),
  ('2', '60000', 'all', '', '1454285040000', '{"backlog":11,"backlogAgeMs":241307}'),
  ('2', '60000', 'destination', 'retrying', '1454285040000', '{"backlog":1,"backlogAgeMs":241307}'),
  ('2', '60000', 'destination', 'hanging', '1454285040000', '{"backlog":1,"backlogAgeMs":241299}'),
  ('2', '60000', 'destination', 'fifo', '1454285040000', '{"backlog":3,"backlogAgeMs":241119}'),
  ('2', '60000', 'destination', 'keyed', '1454285040000', '{"backlog":3,"backlogAgeMs":240709}'),
  ('2', '60000', 'destination', 'paused', '1454285040000', '{"backlog":3,"backlogAgeMs":241287}'),
  ('2', '60000', 'all', '', '1454285160000', '{"backlog":11,"backlogAgeMs":361325}'),
  ('2', '60000', 'destination', 'retrying', '1454285160000', '{"backlog":1,"backlogAgeMs":361325}'),
  ('2', '60000', 'destination', 'hanging', '1454285160000', '{"backlog":1,"backlogAgeMs":361317}'),
  ('2', '60000', 'destination', 'fifo', '1454285160000', '{"backlog":3,"backlogAgeMs":361137}'),
  ('2', '60000', 'destination', 'keyed', '1454285160000', '{"backlog":3,"backlogAgeMs":360727}'),
  ('18', '60000', 'all', '', '1454284920000', '{"events":1}'),
  ('18', '60000', 'source', 'stripe', '1454284920000', '{"events":1}'),
  ('18', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1}'),
  ('18', '3600000', 'source', 'stripe', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'all', '', '1454284800000', '{"events":1}');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  ('6', '2', E'\\x000000612cb0bbc9c0cf9e9916a639c801b126315fd80b6b13f501cb852e18200401a915685176588a63af451b2ef85d16037546c2b3db');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('probe', '68e1120d-941b-4591-9bc3-1a94c37e6c0c', '1798159582236'),
  ('prune', '68e1120d-941b-4591-9bc3-1a94c37e6c0c', '1798159581767'),
  ('reconcile', '68e1120d-941b-4591-9bc3-1a94c37e6c0c', '1798159583711'),
  ('watch', '68e1120d-941b-4591-9bc3-1a94c37e6c0c', '1798159583903');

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
