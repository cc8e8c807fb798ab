delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  ('1', '2', '14', E'{"id":"alert_01mamns0ydfvnvc810qpr00p7q","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0ycfvnvc80xx679gsbs","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.343Z","openedAt":"2016-02-01T00:02:02.329Z","resolvedAt":null,"summary":"\\"dead\\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Mend the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', '0', NULL, '1454284922329', '1454284922329'),
  ('2', '2', '14', E'{"id":"alert_01mamns0yefvnvc81mmq8g1kgy","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0yefvnvc8190yc3xf69","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.449Z","openedAt":"2016-02-01T00:02:02.329Z","resolvedAt":null,"summary":"\\"disabled\\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Mend the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', '0', NULL, '1454284922329', '1454284922329'),
  ('3', '2', '14', E'{"id":"alert_01mamns0yhfvnvc826tae6sqwv","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0ygfvnvc81vdjfzb0m7","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:02.198Z","openedAt":"2016-02-01T00:02:02.329Z","resolvedAt":null,"summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454284922329', '1454284922329'),
  ('4', '2', '14', E'{"id":"alert_01mamns0yjfvnvc82jdx6x788e","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0yjfvnvc82cvvwps8w8","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.289Z","openedAt":"2016-02-01T00:02:02.329Z","resolvedAt":null,"summary":"Every attempt to \\"dead\\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and mend the handler or its URL: hookledger deliveries list --destination dead"}}', '0', NULL, '1454284922329', '1454284922329'),
  ('5', '2', '14', E'{"id":"alert_01mamns0ykfvnvc835mcpw1ts7","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0yjfvnvc82wm3mfacbj","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.505Z","openedAt":"2016-02-01T00:02:02.329Z","resolvedAt":null,"summary":"\\"fifo\\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \\"concurrency\\" or \\"rateLimit\\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \\"deliver\\" is running."}}', '0', NULL, '1454284922329', '1454284922329'),
  ('6', '2', '14', E'{"id":"alert_01mamns0zkfvnvc83gkjyndmsr","type":"incident.resolved","project":"default","incident":{"id":"inc_01mamns0ygfvnvc81vdjfzb0m7","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:02.198Z","openedAt":"2016-02-01T00:02:02.329Z","resolvedAt":"2016-02-01T00:06:02.383Z","summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454285162383', '1454285162383');

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  ('1', 'aud_01mamnrz53fvnvc78tb8zhq0g3', '2', '1451606400510', 'startup', 'source.create', 'stripe', NULL, NULL),
  ('2', 'aud_01mamnrz89fvnvc7935vjwt8yc', '2', '1451606400605', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', NULL),
  ('3', 'aud_01mamnrzfmfvnvc79hyaew5b06', '2', '1454284800845', 'HOOKLEDGER_API_KEY', 'destination.create', 'well', NULL, NULL),
  ('4', 'aud_01mamnrzg5fvnvc79y3m7h3y9y', '2', '1454284800864', 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', NULL, NULL),
  ('5', 'aud_01mamnrzgnfvnvc7a4kp2ppzw9', '2', '1454284800877', 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', NULL, NULL),
  ('6', 'aud_01mamnrzh8fvnvc7aarky8vk4d', '2', '1454284800902', 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', NULL, NULL),
  ('7', 'aud_01mamnrzhrfvnvc7agz97xh3xx', '2', '1454284800917', 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', NULL, NULL),
  ('8', 'aud_01mamnrzj1fvnvc7av52j0r1ee', '2', '1454284800928', 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', NULL, NULL),
  ('9', 'aud_01mamnrzjbfvnvc7b1k50eca9f', '2', '1454284800939', 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', NULL, NULL),
  ('10', 'aud_01mamnrzjmfvnvc7bc245zfk1q', '2', '1454284800947', 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', NULL, NULL),
  ('11', 'aud_01mamnrzjyfvnvc7bgqvaczaas', '2', '1454284800957', 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', NULL, NULL),
  ('12', 'aud_01mamnrzk8fvnvc7br2q4a00m7', '2', '1454284800967', 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', NULL, NULL),
  ('13', 'aud_01mamnrzkhfvnvc7c24yvfhd8n', '2', '1454284800976', 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', NULL),
  ('14', 'aud_01mamnrzmafvnvc7cd3manxw10', '2', '1454284800996', 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', NULL, NULL),
  ('15', 'aud_01mamnrzn1fvnvc7cgr16b81hd', '2', '1454284801020', 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', NULL, NULL),
  ('16', 'aud_01mamnrzsqfvnvc7e1b32wzbye', '2', '1454284801177', 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01mamnrznpfvnvc7d42gdk29gr', 'dlv_01mamnrzskfvnvc7dtqj0xpcbm', NULL),
  ('17', 'aud_01mamnrzvsfvnvc7esqyk6n87v', '2', '1454284801242', 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', NULL, NULL),
  ('18', 'aud_01mamnrzyffvnvc7fv5tpe6q51', '2', '1454284801328', 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01mamnrzwhfvnvc7fqh6r2xsnr', NULL, NULL),
  ('19', 'aud_01mamns02dfvnvc7mffsnyews8', '2', '1454284801445', 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', NULL, NULL),
  ('20', 'aud_01mamns063fvnvc7p0xj72xnh0', '2', '1454284801568', 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', NULL),
  ('21', 'aud_01mamns0a9fvnvc7q84ynhb6qe', '2', '1454284801701', 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', NULL),
  ('22', 'aud_01mamns0h5fvnvc7t2h6jmx6a1', '2', '1454284801927', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamns0h2fvnvc7syaknjkwnp', '1 matched', NULL),
  ('23', 'aud_01mamns0jtfvnvc7tzwz2zyd90', '2', '1454284801976', 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', NULL),
  ('24', 'aud_01mamns0m2fvnvc7vg5r7855wp', '2', '1454284802018', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamns0khfvnvc7vfv3b4n2mb', 'read', NULL),
  ('25', 'aud_01mamns0mnfvnvc7w1vym4nywx', '2', '1454284802037', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamns0mjfvnvc7vwcxar0dc6', 'admin', NULL),
  ('26', 'aud_01mamns0n9fvnvc7w92r2bb3sn', '2', '1454284802055', 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01mamns0mjfvnvc7vwcxar0dc6', NULL, NULL),
  ('27', 'aud_01mamns0nnfvnvc7wmggatpmzp', '2', '1454284802067', 'HOOKLEDGER_API_KEY', 'project.create', 'acme', NULL, NULL),
  ('28', 'aud_01mamns0p1fvnvc7x7jfzrbb4r', '18', '1454284802080', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamns0ntfvnvc7wvw2h8d6sr', 'admin', NULL),
  ('29', 'aud_01mamns0phfvnvc7xe9hxr9r7y', '18', '1454284802096', 'key_01mamns0ntfvnvc7wvw2h8d6sr', 'source.create', 'stripe', NULL, NULL),
  ('30', 'aud_01mamns0qmfvnvc7xvy5w2j5mp', '2', '1454284802133', 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', NULL, NULL),
  ('31', 'aud_01mamns0qvfvnvc7y7n0gxnpr3', '2', '1454284802138', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', NULL),
  ('32', 'aud_01mamns0r1fvnvc7ygr3p674hr', '2', '1454284802147', 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01mamns0r0fvnvc7yapww646a7', 'stripe', NULL),
  ('33', 'aud_01mamns0w3fvnvc7zgx34daeyg', '2', '1454284802277', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamns0w1fvnvc7z9fk43a9cv', '1 matched', NULL),
  ('34', 'aud_01mamns0w8fvnvc7zzekkf6tdg', '2', '1454284802282', 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01mamns0w1fvnvc7z9fk43a9cv', '0 of 1 done', NULL),
  ('35', 'aud_01mamns0whfvnvc80fyr7t9q5k', '2', '1454284802290', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamns0wffvnvc8041hhakd0n', '1 matched', NULL),
  ('36', 'aud_01mamns0xafvnvc80pjt7h63mn', '2', '1454284802314', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL),
  ('37', 'aud_01mamns0yqfvnvc8390xp2v869', '2', '1454284922359', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL);

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('probe', '0', NULL),
  ('revision', '31', NULL);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  ('1', 'dlv_01mamnrznpfvnvc7d42gdk29gr', '2', '2', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801047', '1454284801105', '4', NULL),
  ('2', 'dlv_01mamnrzskfvnvc7dtqj0xpcbm', '2', '2', 'well', 'delivered', NULL, '200', '1', 'dlv_01mamnrznpfvnvc7d42gdk29gr', '0', '1', '0', '1454284801168', '1454284801191', '4', NULL),
  ('3', 'dlv_01mamnrzsxfvnvc7ekcv6pjtbr', '2', '3', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801182', '1454284801195', '4', NULL),
  ('4', 'dlv_01mamnrzwhfvnvc7fqh6r2xsnr', '2', '5', 'dead', 'discarded', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284801267', '1454284801325', '5', NULL),
  ('5', 'dlv_01mamnrzyrfvnvc7gfq09g03bz', '2', '6', 'dead', 'failed', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284801337', '1454284801343', '5', NULL),
  ('6', 'dlv_01mamnrzyxfvnvc7gre6ycdh32', '2', '7', 'retrying', 'pending', 'server_error', '500', '1', NULL, '0', '2', '0', '1454284801343', NULL, '6', NULL),
  ('7', 'dlv_01mamnrzz4fvnvc7h8gx92m6x6', '2', '8', 'hanging', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801350', NULL, '7', NULL),
  ('8', 'dlv_01mamnrzzmfvnvc7hvgh2wqvay', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801366', NULL, '10', NULL),
  ('9', 'dlv_01mamnrzzmfvnvc7j6hbwr7r6z', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '1', '1454284801366', NULL, '10', NULL),
  ('10', 'dlv_01mamns001fvnvc7jjcj8jkdhk', '2', '10', 'limited', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801378', '1454284801439', '11', NULL),
  ('11', 'dlv_01mamns00ffvnvc7k1ae97cdn5', '2', '11', 'disabled', 'failed', 'destination_disabled', NULL, '1', NULL, '0', '0', '0', '1454284801393', '1454284801449', '12', NULL),
  ('12', 'dlv_01mamns00pfvnvc7kg7zm8wgfb', '2', '12', 'deleted', 'discarded', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801400', '1454284801463', '13', NULL),
  ('13', 'dlv_01mamns019fvnvc7m2w4w8stzy', '2', '13', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801419', NULL, '10', NULL),
  ('14', 'dlv_01mamns03afvnvc7mznx4n45ra', '2', '14', 'fifo', 'pending', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284801484', NULL, '8', NULL),
  ('15', 'dlv_01mamns03zfvnvc7n9dg8718gf', '2', '15', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801505', NULL, '8', NULL),
  ('16', 'dlv_01mamns04qfvnvc7nsdpvan2xd', '2', '16', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801529', NULL, '8', NULL),
  ('17', 'dlv_01mamns06bfvnvc7pkf4mywk0s', '2', '17', 'keyed', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801581', '1454284801602', '9', NULL),
  ('18', 'dlv_01mamns086fvnvc7q52swjb50q', '2', '18', 'keyed', 'skipped', NULL, NULL, '0', NULL, '1', '0', '0', '1454284801640', '1454284801642', '9', NULL),
  ('19', 'dlv_01mamns0avfvnvc7qs4s72tzhb', '2', '19', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801725', NULL, '9', NULL),
  ('20', 'dlv_01mamns0b2fvnvc7r8c69h2p0k', '2', '20', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801732', NULL, '9', NULL),
  ('21', 'dlv_01mamns0b9fvnvc7ry4ghc62km', '2', '21', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284801739', NULL, '9', NULL),
  ('22', 'dlv_01mamns0gefvnvc7snw6qxfg4h', '2', '23', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801904', '1454284801909', '4', NULL),
  ('23', 'dlv_01mamns0jffvnvc7tp5j49sxen', '2', '10', 'limited', 'delivered', NULL, '200', '1', 'dlv_01mamns001fvnvc7jjcj8jkdhk', '0', '1', '0', '1454284801947', '1454284801985', '11', NULL),
  ('24', 'dlv_01mamns0smfvnvc7z5p1h4h1rc', '2', '25', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802198', '1454284802202', '4', NULL);

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  ('1', '1', '2', '1454284801101', 'http://handler.test/well', '4', '200', NULL, E'\\x', NULL, NULL),
  ('2', '1', '2', '1454284801189', 'http://handler.test/well', '2', '200', NULL, E'\\x', NULL, NULL),
  ('3', '1', '2', '1454284801193', 'http://handler.test/well', '2', '200', NULL, NULL, NULL, NULL),
  ('4', '1', '2', '1454284801289', 'http://handler.test/dead', '2', '500', 'server_error', E'\\x0000006391e3b5c3077cc400f538b979bfaab1e9b28110673b87297c459fc7c6973a317371b75d50115fb135a75d2d44919dd55b3e4fbab80904644b9d1efb7863056dd0995d96002dfaea891885e5bb500c0e01e06b29e31651c74cbaf6fcd10414d17941e2500dae00ccdedab9d9be880ad19c70eb7893', NULL, NULL),
  ('5', '1', '2', '1454284801341', 'http://handler.test/dead', '2', '500', 'server_error', E'\\x0000005dc233e57d32a9f73200ef395e6c1bf1c4dd680a5f3102f3a264602681410937727e8b7552221db2cecaff153215cde4ed672d87f61bb3eda48c07d0bd944345cae60ca4255eb23e3e39d9f30b90fb0ecebee17764264ef436fd6fc3edf83f2ae80e09d5d7ac084a221f78b9e65a8cd5bd8333cfba', NULL, NULL),
  ('6', '1', '2', '1454284801525', 'http://handler.test/retrying', '3', '500', 'server_error', E'\\x0000005f31d837f85453742ddb42a86e1ca777c59314777d96c3d60d2a45dbd1a41eaf8f2378e407a8897d51d5681aa9b5d32adfd5113270482317805ee1f8a490ba95ddde6347c947a221c7d8d7ca7976607ac6be1220ed8ebf60de2589db8f4a7cb05a243509cc64694f4fc2a39eecf0a1c69523f3bb97', NULL, NULL),
  ('10', '1', '2', '1454284801432', 'http://handler.test/limited', '7', '200', NULL, E'\\x', NULL, NULL),
  ('11', '1', '2', '1454284801449', 'http://handler.test/disabled', '0', NULL, 'destination_disabled', E'\\x0000005b261c0f6ead02f7a897f95813ead436a4056e334c2c8f28e387ccdaaaaa990f04bc229fe71514c868563056fd4b4824e522c2921ba6928785edbc7239650b4e437cf30f2e28fadfb3e282d0d3f2057fef375ec5ffa0d10752b1e738ce9ca6db8bc6067cb6bd7356f6', NULL, NULL),
  ('14', '1', '2', '1454284801536', 'http://handler.test/fifo', '3', '500', 'server_error', E'\\x000000dd6beb828ad1c49a54173f17f12ab9c82383632d756b29e185e5d042a23dda9f6c71400127a53a00994dc2b27fdb45801f2b558de28aaaab319e45365da632ef49c18d074e4fb0ba6d0881d7ae1acd2f1729cb68dcaeb59fa4c052c7a8647780f8ee8ec1d690c5a1cee66dafbce1f9d46eca1935a6', NULL, NULL),
  ('17', '1', '2', '1454284801599', 'http://handler.test/keyed', '3', '200', NULL, E'\\x', NULL, NULL),
  ('22', '1', '2', '1454284801906', 'http://handler.test/well', '3', '200', NULL, E'\\x', NULL, NULL),
  ('23', '1', '2', '1454284801982', 'http://handler.test/limited', '3', '200', NULL, E'\\x', NULL, NULL),
  ('24', '1', '2', '1454284802200', 'http://handler.test/well', '2', '200', NULL, E'\\x', NULL, NULL);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  ('2', '2', E'\\x01000005fccc4144f93a631d1b2b8e9d4d85999cb6609f3d44b4485f5c93113185e7c256ea3415638eff30ac721b4c029469900d0971ff6de50967fe7c9818b505f955fc3c8aadbc0ee978c229624c09610f042296498f6e641d56c65fda3699c229ebc1da1405331b958280342afd89fb1c33e40df2862e8df504af21e13838f809c09f4de973ada0ab7fca2d71ffd786883164f96478d30f7c30032ba33505fda4687ca994cccd71'),
  ('4', '2', E'\\x010000c5c98f00a847a797eaf7b85fdcb3f87b67f258ce3aa7e5fe1802d3ccb1e39541745a8a7f57091deb215225776c122d307408a8539b8b37c58397c10002d75aac124530b3348f87f6e8f2862d952e22afc3cf1664a726aad9806c0f8bdf35851b3ddbbaac54bb6439af8bd1d2a411637cae1102134999d2daf95523cc411de2b0ddd9d6abf564d69fde9db0cdcc39a86fcb1ebc4cac37dfbac6134a396bfca798'),
  ('5', '2', E'\\x010000db971c4b21d4c3b91eefa9161b6d285990997f4c46b09bf4a5c358f0646cbd9f28a7284a235a7c8b556bf12fdcc774c04ca89740dd086f2df0e80a45f8659a0889aba9267311aeb9b17e25face5f789f57ebbaf6804d47a615c29bf4c50dcf1765eeed0392d4f2e8d49e56f35148ff61423233f01bd56b9919550e4576bf49d36446000fc44b75341b2f1257'),
  ('6', '2', E'\\x010000f528e96892a8ed98ed1cdf52981595f63bca71e6487fc3d5881e7e6a0050b3b414527c98e2598cc4ee19fda592864fe6a5c30ff09a246dbb611406298bf14ce9f73ba8bc0752143d0b5c957865ff2597f4fa2ee34b3133d3c8fb1d4bdbd8e2c98b9a0e02677fb8b835b0469736204b3544734776cac52ef59cedd29cf8c7684303579dd182edad94b95f'),
  ('7', '2', E'\\x010000b1da1ac96a016bfe92776cde6d1bb74d7d3443adaa6a184b5e330e828b855e0488a6f2ee54428a435fac730a8b21eb307ee5d28bbb1ac0e976b28e0f20bf9904f205c84682d07fcce6d2c3f490bad2d204a36736fae1270871a0c91fc4008c8dcae68966293a74866ccc6e377f958b4a66b1c4c417c1756a2b9c7ad3616658b91047d184b67b07de2651cdb83e'),
  ('8', '2', E'\\x01000042776ea7054c69a0fc891415f02bbd468cdbf09abf0cdca9ca2dd81c45e62fb8184a0b6d54a40c03c1edc15122baa5eae28773c0574b0abd251dd77400270347f58e4841e733f8a3f23f5bf03ea4f039c679e2eb999dd41ffabcf667431392cf34ed6a01a3a53cacb392ba7d6165a9e64221b920e1cdaabe854b176418d458bb91d7f369d7a3339dee3587f5'),
  ('9', '2', E'\\x01000007ab6d140f6d8000e58be8abfbdc2503b1e8df72193100d55ae897f3d66524e3af3a5dfcc1583eb72a3fc5a50f5db0167862ca38378c9b40c2d88da250ed738b65d869a09e0b427883b50415b73554531be69a53824ce3eb6bd74319f26681bc6dd2e5c86480624b9fdd563828d9e0a2d8f82a8b6956456a179b6830c727fb0504b405206ffff462f0'),
  ('10', '2', E'\\x0100004b84446eb97be2ef1ed64c9bb99c4ca3076ac21d6092ebee21467a2949d1bf89ebee39ae78f095adb8fbf11acd610c527f66364dde14a76559c5b6eadfecd6cb63d0fcca1f2d8274274bcc859e40e410021a69f5488412b594e6314b0dbe5665675c8115644fa5790fee20e325ca1fc8b446a0a815c50fea79669112c588d7aa84522ed5057625a8a88a5913df'),
  ('11', '2', E'\\x0100007d6b41b28bdcbe91daa75ea0e94c771d3b0eb14037077ee375d76442c81a68dca94149acecc8fa990c794a8050211fe5d809a1f0606e7b9c17062e515190fbef861b7c68494601f35a8ebb9f930b6bd11bcbcec642ba9c29a8d3c03e3b7b3127fa11791b6607dfbddb9aa26ccfb483dbd0e67be106512fd53f6e44c45693ea4fad4a8730e361e23552'),
  ('12', '2', E'\\x01000017ef6043fdb07a51843b9841eb326b2ef2f06d10c4c3d58734fcd0eb7852ad4d103dc2859a6a9e37e6f893ed52617fec4e0ea829e8a336aa2a854c809ae9a77f17aa472ebed0dad394e0ee62b2aeaba3e540a974c8f20947db8aad66bb82b3d1788ff8911ad940deceeb0202640223d8e9fceb89d83e89ec4e88cd0c4e8d0901f32a8750eadd043ceaae299b'),
  ('13', '2', E'\\x0100005cba338c7a2f10ab5fb13a7963c2b687c5fea79d6b745bb5c99f0110692fc97f3a8f79659410bbb3db20f516b6af8febf255bee7eae46acdcbadad90b7fc298609886f97e6f73d24f93f89f162ec31662a6a31449e2d53a676f650db40ea20f35dc05cf2377be183a1ef2f9ddca19647c94858db0d35306a0a971b98d797dd87f68224781f9f4d508c2cd9bf5587131535199405cb4d7c17dc962fc1c5680a982b3d7ae9f748540db2b2da6887e9a839e6ec98b287a56120'),
  ('14', '2', E'\\x010000f27edef0dbb344309bc0a4cc7503b64b8b0586919fe01204bc046156f7069fe09043188ea66180b698997eb44ed01acc743f6c1041b04733509a6689f442671f66c1eb8542c7c013ff09e9da12859d5427e1f5018a183f2b853ca5c8c8c4f6f9a838fde8fcc3a5b392423c20588f84e57b15d1060be797bb7c401c33956db65ce1fdc3abb6a8b51ddfa6d2e428'),
  ('15', '2', E'\\x01000084ca4415ab806a7eb62825a0311048c55645a9cab78e61078609d9db19cef236c80a92408370ff36a065eaf7f47bd0b4df2911db8fa8ecb92b269463445e5725daeb29d0f9706a371c2b944e50f36c1ab38e7d5360c674e0d51b3123ed30c9ac3ddfbe993ce690f4caa57156b27e2971a16eea497d35c95f6abc8e4b8f6d678311e08a48dbd80e5c8df5e4bd1e'),
  ('16', '2', E'\\x010000a1f4c9e8f98600fbf3e78cf579852a84bfbd4d4b77eae9f151544337aaf3b624e882ddd6ba298f80a6167ddaba263f7edcc01d5cc350da04e0284a8722061c5ae3311c1aa34496ceb90a15d565edc01eab08e1386d97491ca9eed1b13a9d4b0787d0f95b1126b8682b783a69f46c6a2ee4a43aacb59dc5c742da8f742cd5f47f2f09510c50310f0c4fc2e90564'),
  ('17', '2', E'\\x010000a584991130685cc7b466c2cf9268f6d7c2002ba2253b75d71ea0d7c6b1146bd77cbf5f132d295278a252f806d9953e8b3c4ef8b4210d455e6238dad6135ef6fea13b97cf5e6b10eb31ca303e265d488edac8ce057705f55910e443aa0649d6c65952693779c2476d517244f8abeff05025746a0835f7f6f93e1e54cd34f511d389e6398ee470f51d2de084e646a7046a90'),
  ('18', '2', E'\\x010000d4db7a40dc814cc75109093204d11ea416f9109e472bd9ac217f8e9a89d74c86a6e66c1b746e64e9b7719ee09063c101f9afc51f0c410801484c550fac80abb4a227cba653d06f33fc153ac823dd6b65bb2a4c27e2af66d11a06416ccc1ba6b5e83d661ae3511c7336cf73aaed1c223d980a667efa48288fb5fd1203b7c75869dfe75ef91acc7f11e72652fcdc36d11229'),
  ('19', '2', E'\\x010000ab2feffc2ca7cea9ad4f0b6ac4be808238642466321814b3f42b0a6f649341802ded8f48297963c86cb1c9e591f9bf44fd6f56c869b8fcc09515c4d4e88e7aeb032eeb9e73194588308a4692bd3ad0ece30f526a264e703483213e4df2558de2ba3679696f408d26a62479b3a1fc619c8ddf33938dffa8008581d3b8d677b09f2aea27f1a2286c06596416eb705a2f'),
  ('20', '2', E'\\x010000dd7357418885d994480060531755a10c93544473ff1b0238f52695ae061dd51145a8e7eb267564e1421e4840b05fc6829be35edd66820f7390d9c0cd4bf02a0bad31835d32c32836dd5948c61c312922cc68cd85aadc76caed3fb434385138111acb1e7ac41f3d1a4e7b321c1c0f0b5f9ad1c95451e7b1c0d90ec7553cafb0026d4b76199e3fb32a6c2f8b8467c446'),
  ('21', '2', E'\\x01000053d2f659011cf3ce9f5d22cc173919ab6d592c92ccaa213f5f613c9070a2dfe0738bb9a877b75257ea63ed7206c434f9fab68f49c5b5367c367711161332c94cad9913dd64f2a6a23e8315c65f4f1a1658d6542313652bc0f8b7f5bc4e1781b89c2266b931b91d88f9edeabc7759cd8e1d589ab8c2b58bec3eee9ba867cf2f963f90e984a5df27504cd0996cab49be6c699c46'),
  ('22', '2', E'\\x0100003432269bd0428e0b8464a353abb81bc2fc878e5ecd630f129f5e8a94319e14364d7385242ce24c7f634e928892bd05f8c2c797bb71e066465fe2f5883c4e2f7600de4baf0382735b92446aef55d8ac21848928936f5f7fe5d83567e43961e9378bb5451131a99591247ca48e5f24b7556599566f8d'),
  ('23', '2', E'\\x010000f690cf9600b09b3b87cc87b2c4ad665389920e07a52f683d8f062e62a198a162f46d598b265d598878389355cd24b2406a3d6b658f6bf512a8f5c3354112fec1ca9f7607c04b6d69eea6f05ce890b51fd2b6e78c27769c6274c19b3284c040d04b7bb78321c3c39275b0614a020cbfbede14e7fcdc5ccca9cb26759c1e'),
  ('24', '18', E'\\x010000f67f67fee77b91e49cd39a59cee32e05e2250a0383f09f4a43537f8d6aa2a6693f06b77edfca7434cdf6b9258ba49058730ba0c0a8e9a57860f3646ef252bab6b9eeadbb1ce6b070c33efea4455b34465c64b2c9338c91c7ecff07e20dfa685ed3491cf5cda8084c631143483cca403f48ec4b7e3889602c289bcf45f53097d1e888296184b3cccb68e9d16b52c1745ad27b1ef6ca44c8c659f53a6d4f0ffac1a388a17b6417'),
  ('25', '2', E'\\x010000396478cab544db46e531755a543d45dccf23bdf09b0ba2c80b711e99d689ba450f42f1229c939a6b2bf9ebcc5a5a43644a8af64024f94292e458dc0e101842694fa0dcec9dcefe7c1cc1eddc8d5199b5d4162c99e907b545f1bbe4efd8100f07f3650ad9aec0');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  ('2', 'ev_01mamnrznnfvnvc7cr76q76ssn', '2', 'stripe', 'received', '1454284801047', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '17', NULL, NULL, NULL, '0', '1', '1', NULL, NULL, NULL, '0'),
  ('3', 'ev_01mamnrzswfvnvc7e9c7vhe7gx', '2', 'stripe', 'received', '1454284801182', 'stripe', 'well.paid', 'evt_erased', '1', '2026-12-16.endive', '1454284801000', 'pi_3', 'cus_erased', NULL, '0', 'req_3', NULL, 'snapshot', NULL, '368', '17', NULL, NULL, NULL, '1', '0', '0', NULL, NULL, NULL, '0'),
  ('4', 'ev_01mamnrzwefvnvc7f3eg24w731', '2', 'stripe', 'received', '1454284801264', 'stripe', 'nobody.cares', 'evt_unmatched', '1', '2026-12-16.endive', '1454284801000', 'pi_4', 'cus_1', 'acct_1', '0', 'req_4', NULL, 'snapshot', NULL, '392', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('5', 'ev_01mamnrzwhfvnvc7f8febwmh63', '2', 'stripe', 'received', '1454284801267', 'stripe', 'dead.paid', 'evt_discarded', '1', '2026-12-16.endive', '1454284801000', 'pi_5', 'cus_1', NULL, '0', 'req_5', NULL, 'snapshot', NULL, '366', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('6', 'ev_01mamnrzyqfvnvc7g0dkz3dk2f', '2', 'stripe', 'received', '1454284801337', 'stripe', 'dead.paid', 'evt_dead', '1', '2026-12-16.endive', '1454284801000', 'pi_6', 'cus_1', NULL, '0', 'req_6', NULL, 'snapshot', NULL, '361', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('7', 'ev_01mamnrzyxfvnvc7gh8rpkbsr7', '2', 'stripe', 'received', '1454284801343', 'stripe', 'retrying.paid', 'evt_retrying', '1', '2026-12-16.endive', '1454284801000', 'pi_7', 'cus_1', NULL, '0', 'req_7', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('8', 'ev_01mamnrzz4fvnvc7h1v4c05p71', '2', 'stripe', 'received', '1454284801350', 'stripe', 'hanging.paid', 'evt_hanging', '1', '2026-12-16.endive', '1454284801000', 'pi_8', 'cus_1', NULL, '0', 'req_8', NULL, 'snapshot', NULL, '367', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('9', 'ev_01mamnrzzmfvnvc7hqf330ke7x', '2', 'stripe', 'received', '1454284801366', 'stripe', 'paused.paid', 'evt_paused', '1', '2026-12-16.endive', '1454284801000', 'pi_9', 'cus_1', NULL, '0', 'req_9', NULL, 'snapshot', NULL, '365', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('10', 'ev_01mamns000fvnvc7jef3y0xbqy', '2', 'stripe', 'received', '1454284801378', 'stripe', 'limited.paid', 'evt_limited', '1', '2026-12-16.endive', '1454284801000', 'pi_10', 'cus_1', NULL, '0', 'req_10', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('11', 'ev_01mamns00ffvnvc7jwjnk6x8j1', '2', 'stripe', 'received', '1454284801393', 'stripe', 'disabled.paid', 'evt_disabled', '1', '2026-12-16.endive', '1454284801000', 'pi_11', 'cus_1', NULL, '0', 'req_11', NULL, 'snapshot', NULL, '371', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('12', 'ev_01mamns00pfvnvc7kb4js28eqw', '2', 'stripe', 'received', '1454284801400', 'stripe', 'deleted.paid', 'evt_deleted', '1', '2026-12-16.endive', '1454284801000', 'pi_12', 'cus_1', NULL, '0', 'req_12', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('13', 'ev_01mamns019fvnvc7kvw8nrtbx6', '2', 'stripe', 'received', '1454284801419', 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', '1', NULL, '1790000000123', 'acct_1', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '280', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('14', 'ev_01mamns03afvnvc7mhnypex2b8', '2', 'stripe', 'received', '1454284801484', 'stripe', 'fifo.paid', 'evt_fifo_1', '1', '2026-12-16.endive', '1454284801000', 'pi_14', 'cus_1', NULL, '0', 'req_14', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('15', 'ev_01mamns03zfvnvc7n5xt5trgtd', '2', 'stripe', 'received', '1454284801505', 'stripe', 'fifo.paid', 'evt_fifo_2', '1', '2026-12-16.endive', '1454284801000', 'pi_15', 'cus_1', NULL, '0', 'req_15', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('16', 'ev_01mamns04qfvnvc7njqmvxevy9', '2', 'stripe', 'received', '1454284801529', 'stripe', 'fifo.paid', 'evt_fifo_3', '1', '2026-12-16.endive', '1454284801000', 'pi_16', 'cus_1', NULL, '0', 'req_16', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('17', 'ev_01mamns06bfvnvc7p9bh5xga73', '2', 'stripe', 'received', '1454284801581', 'stripe', 'keyed.updated', 'evt_keyed_new', '1', '2026-12-16.endive', '1454284811000', 'sub_1', 'cus_1', NULL, '0', 'req_17', NULL, 'snapshot', NULL, '372', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('18', 'ev_01mamns086fvnvc7pxhg7yxsvy', '2', 'stripe', 'received', '1454284801640', 'stripe', 'keyed.updated', 'evt_keyed_stale', '1', '2026-12-16.endive', '1454284801000', 'sub_1', 'cus_1', NULL, '0', 'req_18', NULL, 'snapshot', NULL, '374', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('19', 'ev_01mamns0avfvnvc7qnkt08atn9', '2', 'stripe', 'received', '1454284801725', 'stripe', 'keyed.updated', 'evt_keyed_2', '1', '2026-12-16.endive', '1454284831000', 'sub_1', 'cus_1', NULL, '0', 'req_19', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('20', 'ev_01mamns0b2fvnvc7r6nq6yks4f', '2', 'stripe', 'received', '1454284801732', 'stripe', 'keyed.updated', 'evt_keyed_1', '1', '2026-12-16.endive', '1454284821000', 'sub_1', 'cus_1', NULL, '0', 'req_20', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('21', 'ev_01mamns0b9fvnvc7rk0ejfrfbb', '2', 'stripe', 'received', '1454284801739', 'stripe', 'keyed.updated', 'evt_keyed_late', '1', '2026-12-16.endive', '1454284806000', 'sub_1', 'cus_1', NULL, '0', 'req_21', NULL, 'snapshot', NULL, '373', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('22', 'ev_01mamns0fzfvnvc7s7z0f1pv0f', '2', 'stripe', 'triggered', '1454284801889', 'stripe', 'balance.available', 'evt_jbpuO4uPZNQ71UQrwYgKbhvZ', '0', '2026-12-16.endive', '1454284801000', NULL, NULL, NULL, '0', NULL, NULL, 'snapshot', NULL, '357', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('23', 'ev_01mamns0gefvnvc7sbqpv7st9a', '2', 'stripe', 'published', '1454284801904', 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', '0', NULL, '1454284801000', 'ord_1', NULL, NULL, '0', NULL, 'frozen', 'snapshot', NULL, '320', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('24', 'ev_01mamns0q1fvnvc7xnrwcja4xc', '18', 'stripe', 'received', '1454284802115', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '27', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('25', 'ev_01mamns0smfvnvc7ywbka85by7', '2', 'stripe', 'recovered', '1454284802198', 'stripe', 'well.paid', 'evt_recovered', '1', '2026-12-16.endive', '1454284202000', 'pi_23', 'cus_1', NULL, '0', 'req_23', NULL, 'snapshot', NULL, '368', '29', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0');

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries") values
  ('5', '2', '1454284801289', '[4,5]'),
  ('6', '2', '1454284801525', '[6]'),
  ('8', '2', '1454284801536', '[14]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  ('2', 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01mamns0jbfvnvc7tbf1kxt8gf', E'\\xb25e4329a9b0bde64671cf1932da4f9da1b25c2332ff741b245c8aba9aca31f227b6f264b6fd50bde2faec2ee158dae6a35d92aa0565b9b3516c82a16bb3f9e508ff1d4b4d4c33addbd98c08363f4a18f0763f1f1021f27086fd65b53fab8377f84d07e192539968e302d6778b0498e55a8df0d31e02a327d4beff04bf08fba9efa4482662c3d895736de8e59498e26b7f27517949de329523b2d345023d2d4b7b211ce254202f25fbef07fac4e5fca8ecb6290a93e32c80bfab174fefb9d275961a3aeb95397146e95ea36aa09b1665b5122b375861da5bb408bd9a576c6e5f541642930ecca7195aef57d8e7b5f14b5640b39a8add8a325e79a5853a13946047393bc0f5c2b488d82bad645741a039857560535e8bf309de3964e333db3781175b478534c0114b02138907c64571b14214b0ea117984243a75356cfd40c045223a731b', '1454284861966', '1454371201966');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  ('1', 'inc_01mamns0ycfvnvc80xx679gsbs', '2', 'dead_letters', 'dead', 'destination', '0', '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Mend the cause, then retry or discard them: hookledger dlq retry --destination dead', '1454284801343', '1454284922329', NULL, NULL, NULL),
  ('2', 'inc_01mamns0yefvnvc8190yc3xf69', '2', 'dead_letters', 'disabled', 'destination', '0', '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Mend the cause, then retry or discard them: hookledger dlq retry --destination disabled', '1454284801449', '1454284922329', NULL, NULL, NULL),
  ('3', 'inc_01mamns0ygfvnvc81vdjfzb0m7', '2', 'source_silent', 'stripe', 'source', '0', '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', '1454284802198', '1454284922329', '1454285042369', '1454285162383', NULL),
  ('4', 'inc_01mamns0yjfvnvc82cvvwps8w8', '2', 'destination_failing', 'dead', 'destination', '0', 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and mend the handler or its URL: hookledger deliveries list --destination dead', '1454284801289', '1454284922329', NULL, NULL, NULL),
  ('5', 'inc_01mamns0yjfvnvc82wm3mfacbj', '2', 'backlog', 'fifo', 'destination', '0', '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', '1454284801505', '1454284922329', NULL, NULL, NULL);

delete from "job_rows";

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  ('4', 'well', '0', '2', '[2]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  ('1', 'job_01mamns0h2fvnvc7syaknjkwnp', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', '1', '1', '0', '1', NULL, NULL, '1454284801918', '1454284801947'),
  ('2', 'job_01mamns0r0fvnvc7yapww646a7', '2', 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:02.142Z","dryRun":false}', NULL, 'done', '1', '1', '0', '0', '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', NULL, '1454284802145', '1454284802225'),
  ('3', 'job_01mamns0w1fvnvc7z9fk43a9cv', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'cancelled', '1', '0', '0', '0', NULL, NULL, '1454284802270', '1454284802279'),
  ('4', 'job_01mamns0wffvnvc8041hhakd0n', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'running', '1', '0', '0', '0', NULL, NULL, '1454284802285', NULL);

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
  ('2', '1798137751233', NULL, NULL, NULL);

delete from "plain_attempts";

delete from "plain_bodies";

delete from "plain_outputs";

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  ('1', '2', '15', '1454284801059', '{"at":"2016-02-01T00:00:01.059Z","durationMs":9,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "quarantine";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claims", "started_at", "interruptions", "brought_forward_at", "receipt", "lease_expires_at") values
  ('6', '2', '6', 'ready', '1454288401528', NULL, '1', '1', '1454288401525', NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('7', '2', '7', 'ready', '1454284801350', '2', '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('8', '2', '10', 'ready', '1454284801366', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('9', '2', '10', 'ready', '1454284801366', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('13', '2', '10', 'ready', '1454284801419', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('14', '2', '8', 'ready', '1454288401539', NULL, '1', '1', '1454288401536', '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('15', '2', '8', 'waiting', '1454284801505', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('16', '2', '8', 'waiting', '1454284801529', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('19', '2', '9', 'ready', '1454284801725', NULL, '0', '0', NULL, 'sub_1', '1454284831000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('20', '2', '9', 'ready', '1454284801732', NULL, '0', '0', NULL, 'sub_1', '1454284821000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL),
  ('21', '2', '9', 'ready', '1454284801739', NULL, '0', '0', NULL, 'sub_1', '1454284806000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, NULL, NULL);

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  ('1', 'rej_01mamns0kefvnvc7v3bxqy92aq', '2', '1454284802000', 'stripe', 'stripe', '400', 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', NULL, '0');

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  ('1', '0', 'data-keys', 'data-keys', '1', E'\\x8f246a65b6e4c74e950b2c48576ad02f2de73ed51e5a0a4aa34b21a6a6a35d43f72cf4e65e68a78add3355232f4c5f01c3d5961fa8ba85f2c5403ce516c6d353b120103aae052b8252e28e0ef808d6f92246bdacb1e102b1e0f59a34439f686e9096ba518ea35d8cfd3a7281b96fdffb4e8d7893b91c456e1be1e775e5ced1aab821a9389d558571abe8fd38cd5c2f1c4b9b2199b9b7a02c9528f00200b2a03445f61a7362a25300c530be0da6', '1798137740420', '1798137740420'),
  ('2', '0', 'project', 'default', '2', E'\\x8f246a65b6e4c74e8d590c6340bd67c1bc2e2366e2bfb221db892eb7c8d029ed3be4fc6e1cc4273ae497b662cbaccfd03c881fdc04d370952692ecfe57fefec2bdbb', '1451606400505', '1451606400505'),
  ('3', '2', 'source', 'stripe', '31', E'\\x8f246a65b6e4c74ebc989c963c344c2d122fbf0b8fa9294f5444290e2eb5711d328eebcb54d57f8808646dd25ea99d1e576cdec6450b436457d7324723a146026e24af8e00ccd46fe22cc7631e519c0b84ff886aeb6029b6c4ec6b0963f92687e9e922960b06ed303694eb2ca73149180cc3d1cff82aceddc330aa3c55312ac24068965c2fc64e9d28f58653f52bcd9e08839b10f443d3e527b6d12c9f33e4f02afa102b79fdbb77cbc2c2036fdd023f4f8f28f79f8e7648b81debc7c05bc72b919268c5d5a0b1f48f5178911082ea05bf81a555e89994db7ca547456d47cd18cdfb25215471bd8678a0a1293e4020943fed156903e00c3cc17aa2ba4123b6aff5ee2643a715543633c7ccc84922fdb43479c50b2fffb3fd864a7cf2539492b7233fdcd0ceb8f6c82ea2dd2cf5cbc3722a2132160045827c1495627a6d01ccb8e878a4df9141bcc4236206c57a4d449b45000812118c7293e4b905b75919ffa4f5ad63fe8dffc75ce983a8c1765be1122ff81cf1f468071b2c5404518c0b4cbd3747b2697c8126ef643f866b11f7a74f512aefc6513611039f57c4c769fa889b65c6774651f858d31609ec6f811ce7f62ec9bc28c33c684473400252759851676091b9b87000', '1451606400510', '1454284922359'),
  ('4', '2', 'destination', 'well', '21', E'\\x8f246a65b6e4c74eef7d63dce080329b391b92f7a3cb32e63d976f1f3de71ad7a202d68c69464031d9ac528e179063c29aee5533063c475b79d132edf66d32c5b8ed8dbb38744a960a0c94ac8cae303c3a9458de0ba74ac621d8a08d10837591dd47443662fbd8735ad604620aab8fc70d6e2b55610da0abecbc8f5c34846db877719352df271fc6715a1f29c88c2aed8e65b4d1b729f14e47579c20d5cfad2e607b8d4af482401f666dc98caa843c2a7f1a50e039be82e2f6bc860933c8a234b44c7ff557bfcab25a5d3022efc55bf9fd7896c3217d068056b63e4a3d1c64ca7a0aff2d48a3645cb8cf0e8d1beee0af83076d3faf735536081ce370a849eee38b703588207382ddffd680405eeeaaff69c8f8eb1de9bea0ddb9330dad484534df066d85403c515bdc8cd315d4dbd66c5a146ce935e806e709051f452aa3be20b413de85812a8c7d7dbcc0709c00c79877e6019db5c06e4a205e69c87582b89f385e2b718983a1043be699e526739f25b7c90ccd33c30cbc2fe49bcdc5f96133254ede0b0cef64a0849c5c5ba35b341d743643dd7a7c2030e5aed725ae51be4353d80a6b948bf1b3004ccdb32c03712687282b7bfe00a4da2963256cd014a5854f0ca14dbfda27f3396025318fa0055b576827a95b490606d388efb1acc80bb3fb915098f264040964e99ec353bffb789083ff0b31c4f799a2c5a6fef20be02b28e5517c2a956846e798847b54355ecfe26af82d38c6fd06837f214f8a15c1322c6ec4b22a0f567f9503cb7935e718a8c3c3e353d1dd216ac9c55a6e706b422ecb4fc777c5812c3b5da8a697f270b13b0f2ebd83118689459e2372f50a9fe08df40d9d01678aa682ae834cd31532ba430e6e6adfdee29f2c55606449627caea875968d14669648ffcf6528dfee44bef2c2f4', '1454284800845', '1454284801976'),
  ('5', '2', 'destination', 'dead', '6', E'\\x8f246a65b6e4c74e34284a0ee365ba7a55f7ab801cf64c2d5b330586869aef23b88d82a09431dafdebf4dc3c7b0575c7baf2d73017d8d270d5d3632a71897ca82675cd93ae9ad9fa3909aeddc035c8f93848f95dcaf67dfb9fc868283e3b485842ebe7005bf4c8c60431ee86366d550ec440d40cb8d5d9526e344f7c750b8d179bfc4ba05049a99b072a7e64b21cc35aa84dad1d8572d38b11d095d08bd1a444caea142ce7bc5137985e33fb95b1e29e6aaa4dc0b1419efdb56c2a0ebc12974503b17ab8985db7cee636ea5aca7cbbb8137b2262257623950d43a78fc6971422505065aa47f54748e3a91d49a112bedb14b2279431d28fb0cb47e4bebf2c6b520ba3522f66601a7e6cfc2ca30fe84121cab34399dbb051d2a96c1710147169b4054cd36552d40eb121ee3a2498da5d6c5fec89c7afa5c1edb4b20f581a4683777d13c5ba675f7ab706146546cb5f3c896521a0ecc83c08fb12f5e72fa8ae25f5165f93c2d681c4c0b6f04ea9d31f682ef0184f88cfe5f2a3157f3750395a02e100af72709d11725e597459a980c8cc23bb42aaa0bc86b5c85467a419a544e1529fd11eedf777e1aae1b2ceef35f0c8a0b808682b9021385aa936f297567ff221f2dd7ce3f3cbebfe04fe19771c3e8bedaff0eb169b703dece67ed041dfdfeede407c1de008d56f6084e068916b4c7727eea6c6ff9821f5c050f172312c4eb9b6a2a618d8748e2a25a775ff070790ed930e9206a8a9ae9571e7301d34877edafba429b4676d63049f945940d1ad7f7abe6c1d1ef2fc154bc3c1eeedeabd742371b27fc6a0e9f5efdba8359da8a627bab91fe04e567422e4e8e93cb11823426f6fb2ba74074dd47281152ae2f63215513f1b8b66a4db93688b2983eb52b8610bacc8fb25dac1', '1454284800864', '1454284800864'),
  ('6', '2', 'destination', 'retrying', '19', E'\\x8f246a65b6e4c74ec979606201496d73317727b3992ba559aa1176dc20ea0f8eb5fdf322d64feabf165223089371d9552ea9a615a27984cc350cba11264729da8b0c0f744f188023318c256fa67226b53215394c865301b03f9b5f6ace6a32e357a5364e4bec9b8e9fcb6113595ccb177c55c0c829ea3be9aa9f35edafc968d722162082eea1a69bbfea6d692e1a1986fadbec9c8abc8a8c1882a00cbaeec2cee5baa00dd13e78d62a2936a4ba4173a234163989b02cb3a81b33ca122524947215978432048b15ed507dbc4e47877dadeca01143c85c9ab2eb8e0a816ee5cf70e0b6a18b471eaad3b404b427cfd9547bd55a5e4a985cd3954240c9ecf613baffc6d82ce203b8864dd2b4ef694919ae0898323e9e19839a9ddc7232be2804a301c2b3c6105b548333d78ec7c5f417e1311d9f1f4e536d95ed7f292af12660cc817186a606b494b83bacb1255f2a7b54a8e4c9e2c272525bc7b6925f5a779827f07ec000425994aec4dfd61d6f6446af1b1f663d9229e6ad407fd2f4588771ede3ae9ffce2a00d37d71e3800f499dcceb934bda3b54f3397a1612f2fbb64cd3f43de45fcd844cbcf91042f67bf4a9e1fcb4c05beca735e4d0c76487787f63eac45472e580dcd1f877db2e3a82ce44162c15b8a111b16c007453fa4bab0ad220794678ebbf8981b4f2118044acbf1381d10c9b16368421e7ec5b9114133564b19a0d0c50b5e06c76e4b7cdcef6cf38633643bf73cb025faacf0163c67af561a007ae4bee9c0c5fa70914da12e4057b1440314a73df3125790f66d292f5362fe9db0662fa698ec53c3f2867e4c35bc6062629dd292b36be417440cffac40f62bdef0abdb6f9abd8ba5ecdebacced6973e75e60acddd60ddbdb5e3d3d99123424bb3f66f2fe41466e57daf53fb22846cdb8bfece0f818d3c571eb97cb7b057049def2ebf5de2e32c2682775f0b6ae491e4e8bc6297961a579e5', '1454284800877', '1454284801568'),
  ('7', '2', 'destination', 'hanging', '8', E'\\x8f246a65b6e4c74efda0c71c407090aaf77f8b22fa8d7a74e5b2f62cfe5b5a1bbface3eee32edd3f9ba2f9dd5a3684020effeebafa41a3fb12fec0e155bb8664c1fe7c4aa8e53b9fc128f63e2079513d535521d6bb1f6d691ea904ff77c99593d5dcae140b3484fa39857b609340629c0b5832a2cbeaa5f7582068b99a2177126d74971a9f33b42e23b85013c8600c1f7ac8b8782415963feb31e407f9bde29781002e000ecf2d03c90ab9940fc81d30c2dc1b04eaf4faec56dc6700baf0864c103bbecbd234ffeb12202b6f1eefd7b878841c72a12a6290b8d5c8c7ffc4d4ae3182fc77f2efee3a15f7b27de693ebd66b241cb2440a1c94be1c612ef2ce146416a7c1de27bd4a23e0caf352fcfcece6c0aade422b4ee0980c19ab3d9911c80f42db13c07e2ea6c2957a58ea1d94e93ef119c5f5a430262bde69a494934e7dc6fddba9d9497e63c6484b12481f7f335aeae4c84e86e731767eb86b0c1161615e6f7312cc379b7d030c833747ddcebc4263dad4a22aa9f048d946b9ca7f9bd31892fe1523ac0564e7a501adb502091c49f1f659d62ef1bcebb440cdccf731292a63fcd51824617398c697e630abec57fbbfc6abaa5755b9a7311a9923f2441627d13cc840da31a5f1e346294ff75c1a60be853fe882686315b486957bbb23a87b3bd37f8f0223d053e6333434dac6587a2fd1c2f3b70de1ae64ac545e1e3f659831ab7ea099df2cf9cb78a87acfb7298ce51db9fd3abba134d9c484b23be9f4b42d49907abd814208003f31922360b3a2a10a5768bf97bd4816bbf8ef50e0c7c12c50b0a43f1fb82392cf1f5f801807e1faa2a00605b00d1d40399dba6166117a85a32d78baca631260e65b955dfff76cf3174845d6cea4ab47f13635f0020f339edc51dffd1435a99f05e40110793f', '1454284800902', '1454284800902'),
  ('8', '2', 'destination', 'fifo', '9', E'\\x8f246a65b6e4c74ea448f0968752d0c96bb70267a2413a4e64bac9152132a811e515443374c5573562e7706d43b4f5dfd44954a88f0381e3348469b61f53c290300cd01f82e11febc57f8ed702e1c3add5aa92eb688ea795ebf47c9807ff6faa42c7b9288d84e4d518582c113ac24b88c1ff586f29e63a4b098d10a715c150874d6cfefff2c75ac934ff2877b54fff6d13aec3ba31b598d2d7e5233d13bcd3f40215a57f1a7a700ed26482a72515c90027af33187b0ddaea638efc92b56d87f99b5862c8d0cc19b6e4baf39607a29921fec6eb8e9879b537090ddf5ff34c2c9ddbb08ad284b870ad04f6c5ffb1bc483426c86f9f60d277266e8ad0b61588198f3fbe1a183225bd17219c9286cfb07ae34ad2dbae4fc438e23f4948697e0f43463e94a4c8b0533b2948d9e72fe47361f7926d9940785a98a7b4de49a9805b13c802daa8f16d589f013ee013085814a036cc85f7895a6e8705587931430484c74c3efbe78349832043beb270b1ddccb244c6d9c3e7fc53d3062cdb42e3474bc8b6da2df8730cde4354f2b415fbd82b3fc95ce3488c0ed60157da9f3cbb9d09c20a0d9c0676443214482313ea44e240945bcb70b0050af2a3419b1f8b143750a53444deab38750095a46dada6f34816e143b5ea87c70af83c0d88a45f23cf19a10d5705dc7128bf32654d5b797507b71a6b12d10e3a0fd17796e2208c8f8ac299c719663e6cc664e7ab183b8ac22991c4547815e4113f7ddec628f09de30cf16bc17a002c882d374aee907851ccf78b3235dbb487695a05b10acfe7a7912dc18e8feb3b901990c6f093ffa43c7db1d00fbacccfa0a19108932e6678d0f15c5f0cea5220202847918fbfd51fadfbd4ec74e81435d1b398be3d5a45b158200e647056a5a30fd0afd3c7d3326a1f1981dad1825ec10e5e4af173998239e49b36', '1454284800917', '1454284800917'),
  ('9', '2', 'destination', 'keyed', '20', E'\\x8f246a65b6e4c74eda112d22da26fe667076b57d3cc1f7ad5a958713686ba8b37d72179e3df51687fd2e9ca81bc15a1d3f73ed5a045c6eeb91acb63c2d81ec469063bf51242885bb6963a83a82fd3209754a40cc1fffcb6afad5dd6e67c7d6764318ac58402f393fd70952f1ec02c25ebcc3658ab8050239b3584d41d665ae35bdc5d3869dd4a91ae4133b220dc405b609155c21f5cfe93defa1bb314f0c5851f1c560559013176000f709f89a74fffd06970d917f34ce165afaa927f61f1b2fba325f053eb431a111708145c66c87a50eb19f420686a60d38a96a16cf9e94a39c6af2d333a61ef183a8e2a0e7a987087b533e01453994b4c6129d089b6881bcba1d838b1e4632fda418663ff75eb9ffe10307cc6722f569b7afe80dc3ea7f683eaa3a0d65fceafac579760a5f47a2921868211cc6967c6f3bb3c06155ee905cdb7fcd5ae816d150bc133599ad63461e0f8cf5acc06b425d39013820a247d28a8cc192c04b4756392d44bfab5f04dfb437ea877503f06dc549df6923f2ea898e10af9161cefff5f9c147696c2f0febe5b49839c07b41025c87a3b8b195a4aa25c8c3a9a10872926198435ba5de8e5a2e0aef98cc27acc4de3c4588a6db0cc33b62e6731f29f71526e7bdb2a3b950999d819c8119ee180e0351981299963a7395f9947437f4da1ff1fabf529af6a9fbee873de16a2a95985ec42a511ba882d1b68ad4b8dcf071e090252c19192fe70d09dfd930ef5a600789c89beab01d249ba13df2aa2d35b055b994b8289920ec21cf8a44af522b870e50d549e9cd6c6e525c92e0666b83ffb6390f20cea491be67faf8175f1577213ffd6ad8cdebac85f69cc38d387044cfbde1f21e28bbcf3ef666cc628ad1d15637e5ede53336cb2da54a8ff967665a8a324665fa6f9984424108639f5cebaa48727b55afd8807177bf8ef9cdf97154f280e3034187edc5a67583a01281816adad1239e1e9a1d2129ecaccd16e403c6c221d18da76a63', '1454284800928', '1454284801701'),
  ('10', '2', 'destination', 'paused', '15', E'\\x8f246a65b6e4c74ede370f36fde5fec03d5f30cfa4bd7d457e10639e157a43229e807101835a9450ca6ce62d4d98e1488bfde0648ea92a6025154dfe70e9dfd0c738385359a3b95e3c29858d2f21d57c23c6d70217945dc741883c2cf627fed6390bd896bf899e7523b9c94658cecef2b3f2ed0a8581847229cf414ac421d00c2fa869ae5a62518e65291081f8fc9a47bddee728b1557473dc12729f41b2272c24e0c9a08ae733026bcea8ba018297a67592323d51562211c439752fe3243cebafb3195aca8f4f7ba64ec8594e41853b9e1064d971dd5291a4a2412271816451bb72c4cbab43a1acd489285d1c121dcad6997139e9205a10fcbe1d77bdcc104f9183eda2256c9f470fc3108bb44646d489b006e1541fe0da8a2ac16e165a0501718ed8cd83b3c38451b594c92d90ce6f608ce21710416f14f310eb7adac179fa47f32bc0bb1b5904978c069e91dd0db322e284467bfc38124b3637dc5c3467d2bbe7569e8645523d5b06d700368245f151b46010e0855a24c3bc36b3981d1d73520f15f86042911fcd7e096956ecd5f0fc54a2884f6fcd4aea049ad645f18092f07cef47c3cf87502c70a9b4b3f76a0536d5031026edccd52c8f5da9f273afc7bc295ee67e09f26993f92d23871edd7cc2c7d7579e25cff0b2a5223405611bf2a4ce843717b0fdd3b34bf29990d682302baaa5439d83745fd427f4cdf86b3b34ec049f61982812f24da90efbc5a98e4fe30f3da9402a0dd9e649b31dd7bf43ce3064f5553eac1e153dbaf2f04edee0ab5217ed268c27c04d6c1f0495521062da55ca8c589be598d5d6155b7b81bf577136454514b6f12b4462697e09cdf0d81b444311a2993d1e88963cdc165c59cc98bb291f08b4b49c47081b3ed7397c1e4cb63009bc674a3c2896de6856fd4d6d51c797cdedbe7e54734e01ece7f9c724015f98110b736470f40c75a7ec9b2041778c7595ff9607c1fd469aaf1454206d9cef688e42fe77518bb1fa425d5202a68ea1f69a9cb971e3bbfef3aed8', '1454284800939', '1454284800976'),
  ('11', '2', 'destination', 'limited', '12', E'\\x8f246a65b6e4c74e6ff98583c8b41bfd5d5aaff78105af9006b034cb523d16b93ec6c077b9b5b5f43fcec5297f95e79f04422c0ce13d3d54e945681c2771df36dc06cf37baae624f40e645fcd37c7c10a8fa73f1853dea0276af3aeb54d414ff72ba633dbd83ade18485645fdd2357bc39106e44aca118b90e830f705dc42e60bed75009ac5bbd4713490bd080d11982ed4e51c77ba95c6ec1a311976768d940c791811428dd3858cb90a07ecd9b0d62f3697f8c3611dc36c62c89d2f6ff2428e81e0082bd7efd420a2234374214b8952e9c25af5d99a607c645ce1a0ec6718e32514a54c154ee81286edfa1ec0f06e229f3de190b3fe7717a71cfcffc920dbfc45c31798846795fa5220df15735df72e7e3f800ba0a4b4e2c423bd63b0e769371af18fbe6d5dac9f98a1ed025afbd37697fe0680d4f53c3474eeaaaf947cacd857d903831daed9291a61684707c6987feea14300a459982be3da4516d514dd513d3cc7ea56dba8ac7227aee026a95fffc8196bb7b39ca98d653c31f5bd80f76c0421574730edd165e9e70336c4f599b1cb4896011b3ce561c68f2b111cce7b15a41f0b1533912be8af613ea964ddb923b1145e6195ca643a0e6cba9a04069118567c69b9f186172ee71281422fc9b7c8e815b3d05c1e80daecd8b627fef956b096ea6a572cf7fa1ca2d626a7ae83dac027279642b5e28f3f2e83b03a2d73e67d5d4bcbc43165cc2f0add23727864de938db2f4124c0ccf4f9431eca90e564af62365eb9154509fe560198724c5de568c0f3ff3ca02355a030b0d3d5c689adbb3715a3b85360e512a8277659c75f1b1273f5eea0369571446d63f4776a8cae6eb9be0109c82e24ffaf35d9d15700aef0e7c3d75c6219e8084be45359f09f820102808d32fec542f354725996f99315052f0ed6598f65c7e5e10813d28e742a42dacf55', '1454284800947', '1454284800947'),
  ('12', '2', 'destination', 'disabled', '13', E'\\x8f246a65b6e4c74ecd293beca48dcea6b338444e79ed9471a6c850fea54923f20b550da1a9a2e20c1cd8e371d4552f70f50a7cecaf7967817061fd804db41a7e004b931de97642a0aeb18b7f95ef837d9dff654b80c9513474495eea42f562f338d938f0a5b8a2a9fe7e911c1b0ba780e9d288886604657fd21f8603031efd804a2d51189ab5c8b109808bf3fa877883564e6659bbb5a34848c7d225cbc3c98dc42653413aadc28dfa26c8adfda667824b2de3cf3c80a84853dbc6836ba75a419325234e9fe108432a1a08e5e59aaf849cb03c9a3e021a37bdcbd42b3f0f6301bbacd793cc60bd15897011e9f0f1b0f3b998164a79c6a1c3b9055802b2d73b911fdf19a86c6c01a1d74da132f45cfc8604fc0a9e70fe0b7e986b018c2affd92c9113cee83f2327384e5e9eceffebfc4213ffb43ef675994ddd25d6d15464dff09dd582f3d7df5b05abf9b996a644947fd609346598583c929b738a0b512a170d0e7abbdc885badf3583424ed65b5985a3df68def62c48f55066d6532e0398c5f1598230f795c4257c87aaa1f2f6c9676085beb91009e32ebfe91275841935bb3b9b284c2fa1380afb85bd3f2dc77c7265c0dc49048205a1bbf43cf00b3916d4318c75e92ced3941905385d795058f3fc9b4c150487e5dc572cf6163f04a88d6b7a26ff07b1f615b6d4e337a3b56c0ee932a408a99600a986d83ef7ac0dc44b75bdc2a45601d44ac065e6cfc938c36cb652ba3a373add700216fcbd42822cb12eef5e23dcf37ab78522bc1693d3c6fe9850fbbeed6cc1d25ea4135775e57a80df0032e484a464c8aa49f084cc263899e8c4dfedbc03539c68af3cd8a8c35b59822c57f28ab567814cf1133e1a6434f4b9391a62b85df3613fd9fc4ee5e530d9306013401d131e80ac05ff385349212517c8fe', '1454284800957', '1454284800957'),
  ('13', '2', 'destination', 'deleted', '18', NULL, '1454284800967', '1454284801445'),
  ('14', '2', 'alert-channel', 'hook', '16', E'\\x8f246a65b6e4c74eb3b3c35b86e1d2a3c9a2c40ca42970ec3d4e00069fa9bacde51b4f88a5f60950787b49e7978f9a783a627d50dfcd6161fcff0914a2aa148ee81bd246d033ffe3342a27fc7fbcf1a65ddd3c255f103809c4667311297d0b2cb72b1ac69217ba68064d8d7f2556fe131e4f87e03dc35ae932e199feeb652108e3c35c7d1f1d9e575977f7bf623118bd7ef73238f7c84f1c1ad2d2cb047cffba4d25cdfec42fc2b446a95c36b5bee9c4479fbc4568f561bf1b1c8b434b2e90424fe03e4d0666dc3168cb06ecd6259497a946e3fe3f6be6629a3cf9981379c59f330b3c13', '1454284800996', '1454284800996'),
  ('15', '2', 'monitor', 'site', '17', E'\\x8f246a65b6e4c74e27600fd00422ea1e5601f1606bb7ceb50a6d483f9ab8adc3fb94bfabcaebd0dab7eb105359258eb8754a0735d86732107d273bb00b63e0b7c621b352266b1d4a5bcac9c377d27eb7032409442a4b6c866bf6f6a28b003d805ecaf7ebd96209635bfab18ec103e468e0c0e6b394ac3378d54efb6c191d1b9ef21c8cee5ed127f1f0a057f587671c80acf507d9a595b1d869825b2022d85a5597f95a5a29b63bfc02d1d2eab6eb0680f14fbc3e3784eed127e69c14ed693fbda6531bd73b9adcdbb0fcacaa11b314ba9eda7079ebe8fd62cba1583511fc030a7feb0c2836eaef977a8f9033c145a6453a4b28a8d51f90c3a3f58cdf4ba14c5b', '1454284801020', '1454284801020'),
  ('16', '2', 'key', 'key_01mamns0khfvnvc7vfv3b4n2mb', '22', E'\\x8f246a65b6e4c74ee8bcde28f4b8098bbbb435da4f035c5504241b527bc5c239cf1262cc42bb75265e6f41322ab8fbaf5817e1672171ef44c466ab29611b3b21da36026d5b6f3f1b924c30da2ddf83364d4b0cd4455204acaf1055ea3bcf01b20d839adb9faa13b0036945fb5c5b1804f669f9f9aa02d112225c5ec753012204af25ee3bbf30e90f5dc3f6c55829133a1e7dc737b88c086dd72761dffd103a82364358a90e6c2346d24f0b', '1454284802018', '1454284802018'),
  ('17', '2', 'key', 'key_01mamns0mjfvnvc7vwcxar0dc6', '24', NULL, '1454284802037', '1454284802055'),
  ('18', '0', 'project', 'acme', '25', E'\\x8f246a65b6e4c74e41051fc67458d132d5e8b95786eb2ea6aa254fe5c01fe13afc2844fbcbda6e14de42bbc2ab2f2b2360e2ebdad42317032f973048e200181dec8c9b587155', '1454284802067', '1454284802067'),
  ('19', '18', 'key', 'key_01mamns0ntfvnvc7wvw2h8d6sr', '26', E'\\x8f246a65b6e4c74e910b06afb257ff89e4439e7aef06dde811f2aeb35043cf04606684882be96c0868d140c8380396da35ad9091d022ca1709281d05f2540bc7e548d89a0a9c204aeb2ed5c9f66902214ebf5ae33d872a789f019623ed374c66c47474ad4956c41821b512cdbf811a1a6dfe850e7f457e4dd083d4d9feee6d9a1f05f0eebe88edd883e83debb36d97f6bf3bbb6d8f73d61d74f63ccd11339da01d7afa35a7416c77ac9f', '1454284802080', '1454284802080'),
  ('20', '18', 'source', 'stripe', '27', E'\\x8f246a65b6e4c74e3141304c16c9855f8ab21f81ddbd1fcf03bdc6156a2efdd81ebe08568a20316e1f4be49a50a2f6b8f5452e1446ff237c4a13c8c6143ff0cbc233dcfbc7ffb7fe631e040a3bfd914dcc084ce44b849f337b0a8ce7fa12a116366fa333fec70b4ee3debd0755d45a5249ae90cdccf957f75d9276a8cb33aebea5dc56b4ee3282cfefd09c27aa14f14475bd7258ed73b9dd8d0c9ece6ad8e9f0b37938bf0a7476dc2c2270414e7ee8f52bf8f3bd2c7dc980ea51da46c86c0fbaf191829d351c847bbecc38e6bb024b732e2ba94ae65540f3591f71b5a669dc5e172f913e6985ef0280dd6a7f209f166ab383334d12f70042ac49525259f7eb039a47dea2bf6bb1460cc2c0809201b6498d42c9027221f1e4336d2beb292a', '1454284802096', '1454284802096'),
  ('21', '2', 'listener', 'stripe', '28', E'\\x8f246a65b6e4c74e803b4cab936df7a44fb3ed52f74df2f335ef99fe14be5170ebcb1d47387db7ac8b7ad694f6a9be92cedd0d623c3a2995a579048030482ae19f2a4159a94b2419f44219b34e00b9f94e8085c65427492ceb22c6dd8799389bc3a6a9', '1454284802122', '1454284802122');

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
  ('2', 'evt_recovered', 'stripe', 'ev_01mamns0smfvnvc7ywbka85by7', '1454284802198'),
  ('2', 'evt_well', 'stripe', 'ev_01mamnrznnfvnvc7cr76q76ssn', '1454284801047'),
  ('2', 'evt_erased', 'stripe', 'ev_01mamnrzswfvnvc7e9c7vhe7gx', '1454284801182'),
  ('2', 'evt_unmatched', 'stripe', 'ev_01mamnrzwefvnvc7f3eg24w731', '1454284801264'),
  ('2', 'evt_discarded', 'stripe', 'ev_01mamnrzwhfvnvc7f8febwmh63', '1454284801267'),
  ('2', 'evt_dead', 'stripe', 'ev_01mamnrzyqfvnvc7g0dkz3dk2f', '1454284801337'),
  ('2', 'evt_retrying', 'stripe', 'ev_01mamnrzyxfvnvc7gh8rpkbsr7', '1454284801343'),
  ('2', 'evt_hanging', 'stripe', 'ev_01mamnrzz4fvnvc7h1v4c05p71', '1454284801350'),
  ('2', 'evt_paused', 'stripe', 'ev_01mamnrzzmfvnvc7hqf330ke7x', '1454284801366'),
  ('2', 'evt_limited', 'stripe', 'ev_01mamns000fvnvc7jef3y0xbqy', '1454284801378'),
  ('2', 'evt_disabled', 'stripe', 'ev_01mamns00ffvnvc7jwjnk6x8j1', '1454284801393'),
  ('2', 'evt_deleted', 'stripe', 'ev_01mamns00pfvnvc7kb4js28eqw', '1454284801400'),
  ('2', 'evt_thin', 'stripe', 'ev_01mamns019fvnvc7kvw8nrtbx6', '1454284801419'),
  ('2', 'evt_fifo_1', 'stripe', 'ev_01mamns03afvnvc7mhnypex2b8', '1454284801484'),
  ('2', 'evt_fifo_2', 'stripe', 'ev_01mamns03zfvnvc7n5xt5trgtd', '1454284801505'),
  ('2', 'evt_fifo_3', 'stripe', 'ev_01mamns04qfvnvc7njqmvxevy9', '1454284801529'),
  ('2', 'evt_keyed_new', 'stripe', 'ev_01mamns06bfvnvc7p9bh5xga73', '1454284801581'),
  ('2', 'evt_keyed_stale', 'stripe', 'ev_01mamns086fvnvc7pxhg7yxsvy', '1454284801640'),
  ('2', 'evt_keyed_2', 'stripe', 'ev_01mamns0avfvnvc7qnkt08atn9', '1454284801725'),
  ('2', 'evt_keyed_1', 'stripe', 'ev_01mamns0b2fvnvc7r6nq6yks4f', '1454284801732'),
  ('2', 'evt_keyed_late', 'stripe', 'ev_01mamns0b9fvnvc7rk0ejfrfbb', '1454284801739'),
  ('2', 'evt_jbpuO4uPZNQ71UQrwYgKbhvZ', 'stripe', 'ev_01mamns0fzfvnvc7s7z0f1pv0f', '1454284801889'),
  ('2', 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01mamns0gefvnvc7sbqpv7st9a', '1454284801904'),
  ('2', 'evt_pruned', 'stripe', 'ev_01mamnrz92fvnvc79cm064yq5z', '1451606400643'),
  ('18', 'evt_well', 'stripe', 'ev_01mamns0q1fvnvc7xnrwcja4xc', '1454284802115');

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
  ('1', '2', '11', '1454284801418', '1'),
  ('2', '2', '11', '1454284801975', '1');

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/20', '18', '1454284802115'),
  ('heard/3', '2', '1454284802198'),
  ('monitor/15', '2', '{"revision":17,"health":"up","since":"2016-02-01T00:00:01.059Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:01.059Z","durationMs":9,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', '2', '{"observed":{"until":1454284802172,"firstAt":1454284801047,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284802138,"at":1454284801047},"gap":null,"cursors":{"snapshot/self":1454284801047,"thin/self":1454284801047,"snapshot/acct_1":1454284801047},"reads":{"16832":3},"paidUntil":1454026718174,"fingerprint":"4d0d2385f951ff397565f45b6cc81a0410ae7faf36b363a7e65adadb55aedf0b","nextAt":1454285918225,"ranAt":1454284802225,"agreedAt":1454284802225,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}');

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  ('2', '3600000', 'destination', 'paused', '1454284800000', '{"backlog":3,"backlogAgeMs":361012}'),
  ('2', '3600000', 'source', 'stripe', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'payment_intent.succeeded', '1451606400000', '{"events":1}'),
  ('2', '60000', 'all', '', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":36,"deliveryMsSum":223,"backlog":11,"backlogAgeMs":120978,"handlerMs":{"4":5,"7":5,"8":1,"12":1},"deliveryMs":{"8":1,"10":1,"15":1,"18":1,"19":1,"21":1,"24":2}}'),
  ('2', '60000', 'destination', 'retrying', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":1,"backlogAgeMs":120978,"handlerMs":{"7":1}}'),
  ('2', '60000', 'destination', 'hanging', '1454284920000', '{"backlog":1,"backlogAgeMs":120971}'),
  ('2', '60000', 'destination', 'fifo', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":3,"backlogAgeMs":120837,"handlerMs":{"7":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":21,"backlog":3,"backlogAgeMs":120596,"handlerMs":{"7":1},"deliveryMs":{"18":1}}'),
  ('2', '60000', 'destination', 'paused', '1454284920000', '{"backlog":3,"backlogAgeMs":120955}'),
  ('2', '60000', 'source', 'stripe', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":36,"deliveryMsSum":223,"handlerMs":{"4":5,"7":5,"8":1,"12":1},"deliveryMs":{"8":1,"10":1,"15":1,"18":1,"19":1,"21":1,"24":2}}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":10,"deliveryMsSum":98,"handlerMs":{"4":3,"8":1},"deliveryMs":{"8":1,"15":1,"19":1,"24":1}}'),
  ('2', '60000', 'destination', 'well', '1454284920000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":13,"deliveryMsSum":103,"handlerMs":{"4":3,"7":1,"8":1},"deliveryMs":{"8":1,"10":1,"15":1,"19":1,"24":1}}'),
  ('2', '60000', 'eventType', 'nobody.cares', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'dead.paid', '1454284920000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":4,"handlerMs":{"4":2}}'),
  ('2', '60000', 'destination', 'dead', '1454284920000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":4,"handlerMs":{"4":2}}'),
  ('2', '60000', 'eventType', 'retrying.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '60000', 'eventType', 'hanging.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'paused.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284920000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":10,"deliveryMsSum":99,"handlerMs":{"7":1,"12":1},"deliveryMs":{"21":1,"24":1}}'),
  ('2', '60000', 'eventType', 'disabled.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'deleted.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'v2.core.account[requirements].updated', '1454284920000', '{"events":1}'),
  ('2', '60000', 'destination', 'limited', '1454284920000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":10,"deliveryMsSum":99,"handlerMs":{"7":1,"12":1},"deliveryMs":{"21":1,"24":1}}'),
  ('2', '60000', 'destination', 'disabled', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'fifo.paid', '1454284920000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '60000', 'eventType', 'keyed.updated', '1454284920000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":21,"handlerMs":{"7":1},"deliveryMs":{"18":1}}'),
  ('2', '60000', 'eventType', 'balance.available', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.published', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":5,"handlerMs":{"7":1},"deliveryMs":{"10":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454285160000', '{"backlog":3,"backlogAgeMs":360653}'),
  ('2', '60000', 'destination', 'paused', '1454285160000', '{"backlog":3,"backlogAgeMs":361012}'),
  ('2', '3600000', 'all', '', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":36,"deliveryMsSum":223,"backlog":11,"backlogAgeMs":361035,"handlerMs":{"4":5,"7":5,"8":1,"12":1},"deliveryMs":{"8":1,"10":1,"15":1,"18":1,"19":1,"21":1,"24":2}}'),
  ('2', '3600000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":3,"backlogAgeMs":360894,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":21,"backlog":3,"backlogAgeMs":360653,"handlerMs":{"7":1},"deliveryMs":{"18":1}}'),
  ('2', '3600000', 'all', '', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'source', 'stripe', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":36,"deliveryMsSum":223,"handlerMs":{"4":5,"7":5,"8":1,"12":1},"deliveryMs":{"8":1,"10":1,"15":1,"18":1,"19":1,"21":1,"24":2}}'),
  ('2', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":10,"deliveryMsSum":98,"handlerMs":{"4":3,"8":1},"deliveryMs":{"8":1,"15":1,"19":1,"24":1}}'),
  ('2', '3600000', 'destination', 'well', '1454284800000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":13,"deliveryMsSum":103,"handlerMs":{"4":3,"7":1,"8":1},"deliveryMs":{"8":1,"10":1,"15":1,"19":1,"24":1}}'),
  ('2', '3600000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":1,"backlogAgeMs":361035,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'destination', 'hanging', '1454284800000', '{"backlog":1,"backlogAgeMs":361028}'),
  ('2', '3600000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":4,"handlerMs":{"4":2}}'),
  ('2', '3600000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":4,"handlerMs":{"4":2}}'),
  ('2', '3600000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":10,"deliveryMsSum":99,"handlerMs":{"7":1,"12":1},"deliveryMs":{"21":1,"24":1}}'),
  ('2', '3600000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'limited', '1454284800000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":10,"deliveryMsSum":99,"handlerMs":{"7":1,"12":1},"deliveryMs":{"21":1,"24":1}}'),
  ('2', '3600000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":21,"handlerMs":{"7":1},"deliveryMs":{"18":1}}'),
  ('2', '3600000', 'eventType', 'balance.available', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'well.published', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":5,"handlerMs":{"7":1},"deliveryMs":{"10":1}}'),
  ('2', '60000', 'all', '', '1454285040000', '{"backlog":11,"backlogAgeMs":241021}'),
  ('2', '60000', 'destination', 'retrying', '1454285040000', '{"backlog":1,"backlogAgeMs":241021}'),
  ('2', '60000', 'destination', 'hanging', '1454285040000', '{"backlog":1,"backlogAgeMs":241014}'),
  ('2', '60000', 'destination', 'fifo', '1454285040000', '{"backlog":3,"backlogAgeMs":240880}'),
  ('2', '60000', 'destination', 'keyed', '1454285040000', '{"backlog":3,"backlogAgeMs":240639}'),
  ('2', '60000', 'destination', 'paused', '1454285040000', '{"backlog":3,"backlogAgeMs":240998}'),
  ('2', '60000', 'all', '', '1454285160000', '{"backlog":11,"backlogAgeMs":361035}'),
  ('2', '60000', 'destination', 'retrying', '1454285160000', '{"backlog":1,"backlogAgeMs":361035}'),
  ('2', '60000', 'destination', 'hanging', '1454285160000', '{"backlog":1,"backlogAgeMs":361028}'),
  ('2', '60000', 'destination', 'fifo', '1454285160000', '{"backlog":3,"backlogAgeMs":360894}'),
  ('18', '60000', 'all', '', '1454284920000', '{"events":1}'),
  ('18', '60000', 'source', 'stripe', '1454284920000', '{"events":1}'),
  ('18', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1}'),
  ('18', '3600000', 'all', '', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'source', 'stripe', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":1}');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  ('6', '2', E'\\x0000001af6add2f4a7fed2a4e3badbfe63f12d34977b58cb982c4f7fae5d4e1e5e471e1d8477269a8077212653f644fd762f35a4893790');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('probe', 'ae3aac25-38ab-4b5c-b0ff-b1db96e95d2a', '1798137755974'),
  ('prune', 'ae3aac25-38ab-4b5c-b0ff-b1db96e95d2a', '1798137755733'),
  ('reconcile', 'ae3aac25-38ab-4b5c-b0ff-b1db96e95d2a', '1798137757086'),
  ('watch', 'ae3aac25-38ab-4b5c-b0ff-b1db96e95d2a', '1798137757255');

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
