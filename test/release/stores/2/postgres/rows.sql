delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  ('1', '2', '14', E'{"id":"alert_01mancp4yafajvkdzfsn7jj931","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp4y9fajvkdz3jprv772e","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.158Z","openedAt":"2016-02-01T00:02:03.460Z","resolvedAt":null,"summary":"\\"dead\\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', '0', NULL, '1454284923460', '1454284923460'),
  ('2', '2', '14', E'{"id":"alert_01mancp4ybfajvkdzydk0q6afj","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp4ybfajvkdzgtdrwjzeg","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.313Z","openedAt":"2016-02-01T00:02:03.460Z","resolvedAt":null,"summary":"\\"disabled\\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', '0', NULL, '1454284923460', '1454284923460'),
  ('3', '2', '14', E'{"id":"alert_01mancp4ycfajvke0ak52pa9pq","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp4ybfajvke05pxvs6t5g","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:03.206Z","openedAt":"2016-02-01T00:02:03.460Z","resolvedAt":null,"summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454284923460', '1454284923460'),
  ('4', '2', '14', E'{"id":"alert_01mancp4ycfajvke0rwx5jygkw","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp4ycfajvke0q1e2en08b","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.067Z","openedAt":"2016-02-01T00:02:03.460Z","resolvedAt":null,"summary":"Every attempt to \\"dead\\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', '0', NULL, '1454284923460', '1454284923460'),
  ('5', '2', '14', E'{"id":"alert_01mancp4yffajvke1bprevm91z","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp4yffajvke1339cbehmd","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.385Z","openedAt":"2016-02-01T00:02:03.460Z","resolvedAt":null,"summary":"\\"fifo\\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \\"concurrency\\" or \\"rateLimit\\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \\"deliver\\" is running."}}', '0', NULL, '1454284923460', '1454284923460'),
  ('6', '2', '14', E'{"id":"alert_01mancp500fajvke1w0wwyb8jx","type":"incident.resolved","project":"default","incident":{"id":"inc_01mancp4ybfajvke05pxvs6t5g","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:03.206Z","openedAt":"2016-02-01T00:02:03.460Z","resolvedAt":"2016-02-01T00:06:03.537Z","summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454285163537', '1454285163537');

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  ('1', 'aud_01mancp290fajvkd52jkhc4wzb', '2', '1451606400753', 'startup', 'source.create', 'stripe', NULL, NULL),
  ('2', 'aud_01mancp2d7fajvkd5b9f3fy91d', '2', '1451606400884', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', NULL),
  ('3', 'aud_01mancp2tqfajvkd5s5wvx21x8', '2', '1454284801286', 'HOOKLEDGER_API_KEY', 'destination.create', 'well', NULL, NULL),
  ('4', 'aud_01mancp2wcfajvkd6460ydrne6', '2', '1454284801372', 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', NULL, NULL),
  ('5', 'aud_01mancp2yvfajvkd6e2hm5tvcq', '2', '1454284801416', 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', NULL, NULL),
  ('6', 'aud_01mancp306fajvkd6q20ry2man', '2', '1454284801496', 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', NULL, NULL),
  ('7', 'aud_01mancp31mfajvkd6vbtbmc9rp', '2', '1454284801544', 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', NULL, NULL),
  ('8', 'aud_01mancp330fajvkd73msza8qh5', '2', '1454284801576', 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', NULL, NULL),
  ('9', 'aud_01mancp343fajvkd7fx175wyp0', '2', '1454284801619', 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', NULL, NULL),
  ('10', 'aud_01mancp34sfajvkd7m51r2p1cg', '2', '1454284801644', 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', NULL, NULL),
  ('11', 'aud_01mancp35nfajvkd7vf1sd4g8d', '2', '1454284801675', 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', NULL, NULL),
  ('12', 'aud_01mancp368fajvkd846gmb2p9d', '2', '1454284801695', 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', NULL, NULL),
  ('13', 'aud_01mancp36vfajvkd8fc2qtebgw', '2', '1454284801713', 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', NULL),
  ('14', 'aud_01mancp379fajvkd8h7pwst70k', '2', '1454284801728', 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', NULL, NULL),
  ('15', 'aud_01mancp37yfajvkd8te1c7brwv', '2', '1454284801748', 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', NULL, NULL),
  ('16', 'aud_01mancp3czfajvkdabxhkh0dxt', '2', '1454284801913', 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01mancp38gfajvkd99jkj42agy', 'dlv_01mancp3cvfajvkda61j0h8kwf', NULL),
  ('17', 'aud_01mancp3fkfajvkdb08x3fesn8', '2', '1454284801996', 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', NULL, NULL),
  ('18', 'aud_01mancp3kjfajvkdc3tr20ek6y', '2', '1454284802124', 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01mancp3gxfajvkdbxd85n9w79', NULL, NULL),
  ('19', 'aud_01mancp3sffajvkdgjmwq4rtsy', '2', '1454284802299', 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', NULL, NULL),
  ('20', 'aud_01mancp3y5fajvkdjbv1h705jz', '2', '1454284802458', 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', NULL),
  ('21', 'aud_01mancp424fajvkdkmgyancp5n', '2', '1454284802586', 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', NULL),
  ('22', 'aud_01mancp47qfajvkdpr8taxx00y', '2', '1454284802769', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mancp47kfajvkdppbmpxgfvb', '1 matched', NULL),
  ('23', 'aud_01mancp4ajfajvkdqptkbst12d', '2', '1454284802851', 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', NULL),
  ('24', 'aud_01mancp4c7fajvkdrc1w9qmj98', '2', '1454284802911', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mancp4c3fajvkdr0qecpcqh6', 'read', NULL),
  ('25', 'aud_01mancp4cffajvkdrzs9dg0rbw', '2', '1454284802920', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mancp4cdfajvkdrgh3dfbrgg', 'admin', NULL),
  ('26', 'aud_01mancp4dmfajvkds32nrwy4ds', '2', '1454284802957', 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01mancp4cdfajvkdrgh3dfbrgg', NULL, NULL),
  ('27', 'aud_01mancp4e7fajvkdsfsbh9myej', '2', '1454284802975', 'HOOKLEDGER_API_KEY', 'project.create', 'acme', NULL, NULL),
  ('28', 'aud_01mancp4ewfajvkdst7w32a86y', '18', '1454284802997', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mancp4enfajvkdsmf3eva1m5', 'admin', NULL),
  ('29', 'aud_01mancp4f9fajvkdt7wy9jm4x2', '18', '1454284803010', 'key_01mancp4enfajvkdsmf3eva1m5', 'source.create', 'stripe', NULL, NULL),
  ('30', 'aud_01mancp4frfajvkdtk3wwwsbzx', '2', '1454284803025', 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', NULL, NULL),
  ('31', 'aud_01mancp4g0fajvkdtry7bd3g77', '2', '1454284803032', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', NULL),
  ('32', 'aud_01mancp4gdfajvkdv8fgqcq7nc', '2', '1454284803047', 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01mancp4gbfajvkdv0xenrbj93', 'stripe', NULL),
  ('33', 'aud_01mancp4mtfajvkdw7yqygjwa4', '2', '1454284803185', 'HOOKLEDGER_API_KEY', 'destination.create', 'latest', NULL, NULL),
  ('34', 'aud_01mancp4n4fajvkdwdxe7f4fr1', '2', '1454284803196', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'answerAfter', NULL),
  ('35', 'aud_01mancp4sefajvkdxf7g289r0a', '2', '1454284803336', 'HOOKLEDGER_API_KEY', 'job.sync', 'job_01mancp4sbfajvkdx7xgswpzv7', 'subscriptions of stripe, only compared', NULL),
  ('36', 'aud_01mancp4v9fajvkdxt3nhzt8gn', '2', '1454284803394', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mancp4v6fajvkdxmye2ayeha', '1 matched', NULL),
  ('37', 'aud_01mancp4vefajvkdy3yachnn4r', '2', '1454284803400', 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01mancp4v6fajvkdxmye2ayeha', '0 of 1 done', NULL),
  ('38', 'aud_01mancp4vnfajvkdyjwzape0cr', '2', '1454284803407', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mancp4vmfajvkdy8z6r4s7ff', '1 matched', NULL),
  ('39', 'aud_01mancp4wmfajvkdyz34xy0vtf', '2', '1454284803437', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL),
  ('40', 'aud_01mancp4ynfajvke1qmvgtf8gq', '2', '1454284923501', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL);

delete from "backlog_tasks";

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('probe', '0', NULL),
  ('revision', '33', NULL);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  ('1', 'dlv_01mancp38gfajvkd99jkj42agy', '2', '2', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801768', '1454284801821', '4', NULL),
  ('2', 'dlv_01mancp3cvfajvkda61j0h8kwf', '2', '2', 'well', 'delivered', NULL, '200', '1', 'dlv_01mancp38gfajvkd99jkj42agy', '0', '1', '0', '1454284801904', '1454284801935', '4', NULL),
  ('3', 'dlv_01mancp3dafajvkdavkhsxg8zr', '2', '3', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801923', '1454284801937', '4', NULL),
  ('4', 'dlv_01mancp3gxfajvkdbxd85n9w79', '2', '5', 'dead', 'discarded', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802039', '1454284802112', '5', NULL),
  ('5', 'dlv_01mancp3m6fajvkdcgnvkhsq82', '2', '6', 'dead', 'failed', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802143', '1454284802158', '5', NULL),
  ('6', 'dlv_01mancp3mdfajvkdd20z4v4s9a', '2', '7', 'retrying', 'pending', 'server_error', '500', '1', NULL, '0', '2', '0', '1454284802151', NULL, '6', NULL),
  ('7', 'dlv_01mancp3n1fajvkddjzb80wjs2', '2', '8', 'hanging', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802171', NULL, '7', NULL),
  ('8', 'dlv_01mancp3nffajvkde5jz1kvvrq', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802185', NULL, '10', NULL),
  ('9', 'dlv_01mancp3nffajvkdecqrt8dp47', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '1', '1454284802185', NULL, '10', NULL),
  ('10', 'dlv_01mancp3p5fajvkdet9r5bpzfq', '2', '10', 'limited', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802207', '1454284802302', '11', NULL),
  ('11', 'dlv_01mancp3pnfajvkdfcmg8za8mm', '2', '11', 'disabled', 'failed', 'destination_disabled', NULL, '1', NULL, '0', '0', '0', '1454284802222', '1454284802313', '12', NULL),
  ('12', 'dlv_01mancp3q5fajvkdfy9bvk9tv0', '2', '12', 'deleted', 'discarded', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802239', '1454284802338', '13', NULL),
  ('13', 'dlv_01mancp3qrfajvkdgchqnmjjq8', '2', '13', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802258', NULL, '10', NULL),
  ('14', 'dlv_01mancp3v0fajvkdh0yhr5w0jr', '2', '14', 'fifo', 'pending', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802360', NULL, '8', NULL),
  ('15', 'dlv_01mancp3w3fajvkdhndrfhqdfp', '2', '15', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802385', NULL, '8', NULL),
  ('16', 'dlv_01mancp3wzfajvkdj4jk997byj', '2', '16', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802425', NULL, '8', NULL),
  ('17', 'dlv_01mancp3yefajvkdjz49zsxabt', '2', '17', 'keyed', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802472', '1454284802496', '9', NULL),
  ('18', 'dlv_01mancp404fajvkdkezxg7z2wm', '2', '18', 'keyed', 'skipped', NULL, NULL, '0', NULL, '1', '0', '0', '1454284802526', '1454284802532', '9', NULL),
  ('19', 'dlv_01mancp42mfajvkdm53532wjpd', '2', '19', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802606', NULL, '9', NULL),
  ('20', 'dlv_01mancp42rfajvkdmq11sh57mg', '2', '20', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802610', NULL, '9', NULL),
  ('21', 'dlv_01mancp42wfajvkdn1md6b6pek', '2', '21', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802614', NULL, '9', NULL),
  ('22', 'dlv_01mancp46gfajvkdpdzmjraj9k', '2', '23', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802730', '1454284802738', '4', NULL),
  ('23', 'dlv_01mancp49vfajvkdqbpjthe0fm', '2', '10', 'limited', 'delivered', NULL, '200', '1', 'dlv_01mancp3p5fajvkdet9r5bpzfq', '0', '1', '0', '1454284802793', '1454284802863', '11', NULL),
  ('24', 'dlv_01mancp4jdfajvkdvs62j4mbcm', '2', '25', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803111', '1454284803117', '4', NULL),
  ('25', 'dlv_01mancp4ncfajvkdwve5sfdqrp', '2', '26', 'latest', 'delivered', NULL, '200', '1', NULL, '0', '3', '0', '1454284803206', '1454284803258', '22', NULL);

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  ('1', '1', '2', '1454284801816', 'http://handler.test/well', '5', '200', NULL, E'\\x', NULL, NULL),
  ('2', '1', '2', '1454284801930', 'http://handler.test/well', '5', '200', NULL, E'\\x', NULL, NULL),
  ('3', '1', '2', '1454284801932', 'http://handler.test/well', '5', '200', NULL, NULL, NULL, NULL),
  ('4', '1', '2', '1454284802064', 'http://handler.test/dead', '3', '500', 'server_error', E'\\x000000b371cb0c54c990e05f7a550a8cbe26c82139342ff4eb632df228303fd0cabdf5820b073d4d39df15ac309cbf93aeeacf136ce1db4c72286d297e4e2eaaa15bf140b017a5d0c6216877d35af9c500faf3a32cdfa9ef8459ad13efbd23c4c0c7eb31d4c7c9410624539e7dbdc5c3ab84330aadf0f0a2', NULL, NULL),
  ('5', '1', '2', '1454284802149', 'http://handler.test/dead', '9', '500', 'server_error', E'\\x000000bcedf78e0ddac29b65706fee7be67109dacae9e0103be85ccb02fec35da5c05f3e42b18d0fc20bee44e8d55498028c001d9be2c6857fe4a40d2fbf058ac6a4c47e0bf0ec3a1e3db531fbd1fe0e6b3c9edf2f8f1204fc9285934a8500e2ebedd5fb5e88b52b5fb813e37ad0cad58f3b650cd63111d4', NULL, NULL),
  ('6', '1', '2', '1454284802415', 'http://handler.test/retrying', '6', '500', 'server_error', E'\\x000000c883470a005504cc621c0cf9921aed640da482b7dfa29c0e17c8d48ca97ce30bbe814ce719e364eeb3f5ff43847bbf6446ff0c8bb5e651d792161c19fce4a447d482c0d54633d00b06387ec7c63f707b85421b9ac0186e411020d9f3622e06f9bd32a269b0df84d719eac6695bd716debec9714ca2', NULL, NULL),
  ('10', '1', '2', '1454284802289', 'http://handler.test/limited', '13', '200', NULL, E'\\x', NULL, NULL),
  ('11', '1', '2', '1454284802313', 'http://handler.test/disabled', '0', NULL, 'destination_disabled', E'\\x0000008e316227846a61f42bf29b71c42ccf666ebe1df88c118df6d47cecb914bd28a808579f334f7187db56c5be2303f6ccd837300df89b9e7d8060408d9c66caa4c458ad00212e13bcf8cc7bf46e71042898d1eaec2dc13c1803159ff7ec761b21e48fae31a9cb72c7360a', NULL, NULL),
  ('14', '1', '2', '1454284802433', 'http://handler.test/fifo', '3', '500', 'server_error', E'\\x0000006ea401f0082d44d57927dcc337dfedeabec0c3973a2cb284c4f0b8694c6c5fdefd04dac383edf547b378896e43497a7d16386c5bf263327804d9c77f44ddcbb0de6800c95372bc5d7215ad5b5f9d7ae144a00c0c93763148822884d991261dc49b30ccd8ece30f71f5a4a1a03b87cd99c05004d2ed', NULL, NULL),
  ('17', '1', '2', '1454284802495', 'http://handler.test/keyed', '1', '200', NULL, E'\\x', NULL, NULL),
  ('22', '1', '2', '1454284802735', 'http://handler.test/well', '3', '200', NULL, E'\\x', NULL, NULL),
  ('23', '1', '2', '1454284802859', 'http://handler.test/limited', '4', '200', NULL, E'\\x', NULL, NULL),
  ('24', '1', '2', '1454284803114', 'http://handler.test/well', '3', '200', NULL, E'\\x', NULL, NULL),
  ('25', '1', '2', '1454284803257', 'http://handler.test/latest', '1', '200', NULL, E'\\x', NULL, '1454284803237');

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  ('2', '2', E'\\x0100002d69720978625f1e383f18bd015cd3911d42f3197b9112398d84c5c711e94c2bc53b425a9df81f33ae42f09404b45c396d0421990134692dc0cb675b4e74a470f49d9b9b3b810e71c4c5b799514e735d0410cfa4a0e184c16e5ccd7190a3b978452a22368926a300f66dc181872d0ac66f0ba8e8880257659007259f167d9357f49e80761cca7a34dd19c04d0f66f9331daf7af9febcae18bdfe9abc996a6f0d7c702dc4d5c8'),
  ('4', '2', E'\\x010000b329e50783594ca121520bbe6464e24bec76fb4a6846eb739b9e29ba93bce1befb6546b71b0892bdcc05dce82c2d14a66b8459a42cea9b8e7b6a626a5c9620911be4eb29fd621a53e31dfa89bf3d51f2c273f5065ba42c68fc3a81f2911d2ddd695fa0a85dda943be091784d3a07d175f8a0ae89ea5960dca0ac0bc6ae8b5c62ae712fb1f362ca5efebb36c2a393f50f46dcba5e0a9455893b90912d160686bc'),
  ('5', '2', E'\\x0100002a941b8836aa1ad5fc697c7fd051ce1f9a967dd0b0977c5202be9a1f53df6445bdc658d1bd13619059329643f54a9506717fe45387a6ec5a8a1e7b3fdfeeaad1e76515d28270b403357ae75aa218003bfefce36145908621f8d58caeed386a9b896885fe671c2d05e0f00178499a1db84621703aaf46928e1f4153f74fbce2ce97c54f201c8da6e469fb068d'),
  ('6', '2', E'\\x01000032e2a0d70a888e7a880bcf381af6253b11eb605fd808ef454ac3beed6313157f1f09134bba272e9950eee9b8fc98137846f0595c10ff04e35f93b9fb6de9b61eb47a5e0c18b6b8ac9ea6fae1491721a38371818cb36ad18656a7738f60a0b63ce233713e8b323603110d4d46e5f803ad37ce8145f3397840c8ceec10f629dcb0782f1ba6023933618511'),
  ('7', '2', E'\\x010000a77a71df36f0a8eca3ac4f3c72ea026288285f1697e8c1672f757d95fd811fa376d5e657715fd49d9dd9b58a8001f25c5211ba142dab5d58f19adbf35f0c86a29d051402be3bb0ebd69cad2fc87c43ee8edf6973e35284520acb55ec9df7cb9cf20ba6a3d4846d3ce837fc545f2c7084ae3731922b38f20637fdd78154148895c1e3cf6cbdc195ef85d3de4ac4'),
  ('8', '2', E'\\x0100008391976d8c7745338d84da1bf607f92aea5b653ef63424faea9a5a2b8de9ca113b5caad1980964bda77a5990b89874a7f167f025c4d34a1af505e58d7d8d3eeb0dac9724b4929bca98f461caa4362e894411d69d03d86416289e7602fefb3db7cb8d8e6d3fd604bfdb5b4f46507d1d7878ac809360c048f2d806170411ead007a396d6c4249a75c83e600fc2'),
  ('9', '2', E'\\x010000512e80b45c61256c95e991391ac0f80ec443e8f6a81015c43e62955ca065711e74c244488a55d464c6f08f58a52812e71266fb99b539c341a30d89b25b7031a4197fa2a17f6403c7d62cc7445f6345d9fc634a9735d6a13826cc5663aae30434fe978c2fa6fb4ef3d9fa6b7d1a6473b677ba9ab666d0c2ef6b4de3fc747cadadaede5451c4183c106b'),
  ('10', '2', E'\\x01000004edddf294c26de334ef4e993b3e5a1d9ba3fa71bd59255860afc562105a3b1b88a3101add78c661e159ebdd5effd73ee35d3a15d49833c377cfcdcd2396a3848232a9f5e195b8b6c2fa35d0188294769b4ef5e3319260a74880b9ec7461f49a92780056ac33a1f873d9d6af70829fee537549d03fa2b8698f64bf2cbc7270f3e90ec8c69e1e0d96374a820f21'),
  ('11', '2', E'\\x010000ac06791fc8e53ee1f6a3afd2b0229fa8e56ce7b506430b8a85bade5b50c614f345272d445a8da765bb1c2a60c5c790473988d4a86c4dc2a69d9b8800a4d6a8c8d57e96fc87b8eabd5654cdc079fd8b00ceb86a99447e91268b7ca9c95d26a18686d4ea5ea904e00b388449ad827d78abbf56a434037bf06501b7d3b77c80a6fa1e8fe0b9420474a66d'),
  ('12', '2', E'\\x0100002d8d847744cf904e7d94521bb8c1ab6326a4e459b92d78e96ddfc75cca2fd0946d89b0b43ee4f9d6286c467ce60eff63bc3423d94a229b232e15d92431d806c1eb1e94a3f3b04e3fcec709d4952aefa0a2cd6403e1a2cac0c0c910eeb2dc250b4010d664220017cbc0b4ac90a95d9f0add73a89dc50dc3e569e5df91853dfe04143c17b993a0629be4208c3e'),
  ('13', '2', E'\\x0100001140547081a3ee6cf3e109fea832a89b74f890fb3cfb738896bfc1b77124cd4b555d633406f32e768251d80cea985ad6e8b33c7b12d4f8aefef3ccba6b08faf958745b09723a02f57fcc80fb8432aedf4fe000b17e0dd45e11040c017d2db012785669c446ff6a5fa8ec2296b4e532b7958982faeae770b60aa6f966e310ac2fca58cdd530e924f0d0b3dd3257e8aa50891cf134bb0cb57fb027d5d9a19c7a880768ebebb3ee55c37b22fc422898dc6e8bbeec766dd7204b'),
  ('14', '2', E'\\x010000498a63ef7f95a5244b94d700259e69d59fc0275d7491d6af8c7832ceda518f3540e9b5a80f46e7d69755a2b0d82db51c5867da68bb34ec9e904b538647513d423d3639dd33232fa407d5986dddb90c1b1a9227a5b33b8b61f0b09f99f324d36b05cada86327ae358e82db7ab43654160b112b5abbab5845b00572a967815f9471cf3ed1b3ae8e46fa30f5b7e06'),
  ('15', '2', E'\\x01000018a6692769a9949a6cea682f2eb5b99edcd0b55e2c98c09ba89a465df426aad2753a4cc33126ef4442272bdf267964374d8e3c9697a7a5314f0cd3c5b8e2d733131928caa6ce8f2819bc2c91dda3aab248b7695e940d1624548fa2ddb892a2c372df5440cc50a1d7607f762e5dca3f80e1753b31ced455787db04552d5ddb43faf20b86b513ddf0d9d45c3b7a8'),
  ('16', '2', E'\\x0100005626a2711ff786b63076c2018d79092e407e44042f43377c72715f5b5738d2836af6dd30f0b41fba53dd3b8dfe83cd7a685b3604d9dfe565ddb468528ca561f4a4391738610aa92f6bcae17d7b4b4e9316f4732bc3043a8fa1b01bbb45657915dfe8d80a3f3369dd0a27b76492c95d61634a4b2aea18bd3001adaa518c41589676e39bdef795b15a10404d5a6f'),
  ('17', '2', E'\\x010000f9cb254e94fc8ce7103f265ffdcde832cca343202949a74946d8a7397854fcbaf14269fdb813b08e90092f14e4428b103422fab11983817dc007a2548e0a3dcea0269ac4fa684de826c6d76664b5d5aec24cde9f685ff8f26a29317a157bfb3305938e76cf681fbd0b17d3190b51c9d8556a3c63d24abc537966f1eb619483d6a3da44d0326edcd7d2cc3adf5bcc0892fd'),
  ('18', '2', E'\\x010000fa2b919776134033a254b5b9ad1b166af9c227e4515091b8abf82aee77612ef7be13fe415c8fa871ac90ba67d1d4a7f011c833f7606f971fbeedc29f5370444d1256885918f5427791b9d12db50425b2f8cc9bbb71ea7e39fac344359610431ab769c89cc91d827c1732f8d8b9270f245c7252b0ebcbcae9813ce29b79b1d61ca4e02270defe08e6d2111a277060f5fcff'),
  ('19', '2', E'\\x010000fb4458e7daf202e84dc39dd3fd1fbbc6d94cd4b21c12f12c8c6646e161cbd6cf9686d11a67dbc32d6a351c19519b027d681e94994e23acee3cb20adb3b558c55875f4d74623ec06ed3bbc4702c75df4336e599d592d40fcfb1bf0fa2e8550f0e6c527ffb0debcb2782197d2395865aebff2d0b4ed2b2c6cdf8b42a5fe6e9f77b7ea89ae63a787c7cfb70fb24889cfd'),
  ('20', '2', E'\\x0100008fd93bad1d229ed79dd63cc798fba5e95e19c734d8a62f846388b1dd90c8051107552993aa2cfb258cac049991e685af3cffef7eea4d8a74ad681a0c4629c15d48ccfc195e5b0a8317c5f3970f101af6462220526b63252d2e1afc28c2528bbfca0e06d6cab21f2bfd0b5abc63de5bc632385c68e2377ceea55984033b083d9c05c6df04310d51b3f07fa0fc93d560'),
  ('21', '2', E'\\x010000b83d05cc216c462af19cb07a18fa8d864bd746dea791a6bd342bbc7983a339429127d9ffa976405b88b459f8501c72e3f68ccbbe2aac996fc892cbf6cb023b1ccaaa658d3b240772b59bed4896b9487a0da60c21e82409e36a2381c5dfa604ca1db32cefddaedb87949fa0c1df59d926d460000dc4b65f3753a4e1269439e60b89df6e1b4837e7db85edb95bca462f3fe908c8'),
  ('22', '2', E'\\x010000a3ef299a24a3efab51281a43527eacf2003f6d76fd40d9fbfb8624dc2da613d0a73993829279b94041c5cb898d648c6a9406442c99826afd60d52d4ed60d8d0b81bb1f7700c16d9ce178131fb31b3ac132ede83e6d75999db68882c45a7bc2b05be3424e926c49754297a91489d0d7632b2a1007ce'),
  ('23', '2', E'\\x0100003548a7231b0c9d0f86187a2163666d37df4d8b58ae4d0659737cbe40225d0ab4b2632eb1366e943ba0debb7376f47a7256689d07d374f2569a0d8ab7fc2bc98600fa61d4b67d19bc910a449e684b3da654e10ecc4d1316a0cc8845ab2cf7dcb883fa68e2c654366a14a79c9bf2859239a3ac19301aadec35eb18205d78fba98058fe397fd4c9dd'),
  ('24', '18', E'\\x01000024050dbd106d6daedb0ff83318aaa36dfdb63d5e47227ddb6d51f28401562175cdbf9e2e1d650f00b2c55d4a53bf45a83984b5be3a4262fd6058688ac9514955708bd9b9f25baf1ac97162768414ec8e4fda0b97ffb933b1d687890f17cb6f07fb8fdefcdc6c88426b8f98e83f1b4e74a2f08d1a8928a6d1863e95405eab013ba5278b2393714f1faff84120c1c720dd98fb3eb21cbef28d53c70301ade8f93c20d2eb547c02'),
  ('25', '2', E'\\x010000457c65dd166ac050c0042a616946dbbf1dd2024b902d9d34e38ea35578f581a557e44356f83fd22b36b6f25bf9b0b39fe3387875d26edacb32503cbbd8e642afa823da045dd56e64247079b4120bd2c439ce8c7b135aa9af6bdc338fb6a6002f12e47255cb70'),
  ('26', '2', E'\\x01000056ee1c4e020d11f9cc89d0f0dd5d60b4658d9bddf4dc78cb21361f4d5938150a57b8d6496919f0e172d38afc5bc495f68f9c3805c4264c2ce96ac2083c67bf13a65d1e0d547e55dc205f0cf18aa17926d39d4a1ccbf811213b48ff1deb2625c57352c47877b6a18b44f7c93b32c2e62b767c8a04d6c8ae67c688138848051754735e678816675788009408670501a41911b254e8f2b79c7dcccfd96ea9');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  ('2', 'ev_01mancp38efajvkd95xwxw4xpj', '2', 'stripe', 'received', '1454284801768', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '17', NULL, NULL, NULL, '0', '1', '1', NULL, NULL, NULL, '0'),
  ('3', 'ev_01mancp3d9fajvkdajqx4yhd6r', '2', 'stripe', 'received', '1454284801923', 'stripe', 'well.paid', 'evt_erased', '1', '2026-12-16.endive', '1454284801000', 'pi_3', 'cus_erased', NULL, '0', 'req_3', NULL, 'snapshot', NULL, '368', '17', NULL, NULL, NULL, '1', '0', '0', NULL, NULL, NULL, '0'),
  ('4', 'ev_01mancp3gpfajvkdbcdagcd47y', '2', 'stripe', 'received', '1454284802032', 'stripe', 'nobody.cares', 'evt_unmatched', '1', '2026-12-16.endive', '1454284801000', 'pi_4', 'cus_1', 'acct_1', '0', 'req_4', NULL, 'snapshot', NULL, '392', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('5', 'ev_01mancp3gxfajvkdbkjc51q46e', '2', 'stripe', 'received', '1454284802039', 'stripe', 'dead.paid', 'evt_discarded', '1', '2026-12-16.endive', '1454284801000', 'pi_5', 'cus_1', NULL, '0', 'req_5', NULL, 'snapshot', NULL, '366', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('6', 'ev_01mancp3m5fajvkdc9r6tr5x3d', '2', 'stripe', 'received', '1454284802143', 'stripe', 'dead.paid', 'evt_dead', '1', '2026-12-16.endive', '1454284801000', 'pi_6', 'cus_1', NULL, '0', 'req_6', NULL, 'snapshot', NULL, '361', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('7', 'ev_01mancp3mdfajvkdcs4v8v4v5b', '2', 'stripe', 'received', '1454284802151', 'stripe', 'retrying.paid', 'evt_retrying', '1', '2026-12-16.endive', '1454284801000', 'pi_7', 'cus_1', NULL, '0', 'req_7', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('8', 'ev_01mancp3n1fajvkdday2pcve70', '2', 'stripe', 'received', '1454284802171', 'stripe', 'hanging.paid', 'evt_hanging', '1', '2026-12-16.endive', '1454284801000', 'pi_8', 'cus_1', NULL, '0', 'req_8', NULL, 'snapshot', NULL, '367', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('9', 'ev_01mancp3nffajvkddymmkgtvmp', '2', 'stripe', 'received', '1454284802185', 'stripe', 'paused.paid', 'evt_paused', '1', '2026-12-16.endive', '1454284801000', 'pi_9', 'cus_1', NULL, '0', 'req_9', NULL, 'snapshot', NULL, '365', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('10', 'ev_01mancp3p5fajvkdepw99eec71', '2', 'stripe', 'received', '1454284802207', 'stripe', 'limited.paid', 'evt_limited', '1', '2026-12-16.endive', '1454284801000', 'pi_10', 'cus_1', NULL, '0', 'req_10', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('11', 'ev_01mancp3pmfajvkdf6da61baat', '2', 'stripe', 'received', '1454284802222', 'stripe', 'disabled.paid', 'evt_disabled', '1', '2026-12-16.endive', '1454284801000', 'pi_11', 'cus_1', NULL, '0', 'req_11', NULL, 'snapshot', NULL, '371', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('12', 'ev_01mancp3q5fajvkdfkc4bp21z5', '2', 'stripe', 'received', '1454284802239', 'stripe', 'deleted.paid', 'evt_deleted', '1', '2026-12-16.endive', '1454284801000', 'pi_12', 'cus_1', NULL, '0', 'req_12', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('13', 'ev_01mancp3qrfajvkdg0kggcmzvw', '2', 'stripe', 'received', '1454284802258', 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', '1', NULL, '1790000000123', 'acct_1', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '280', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('14', 'ev_01mancp3tyfajvkdgw0wvzfc74', '2', 'stripe', 'received', '1454284802360', 'stripe', 'fifo.paid', 'evt_fifo_1', '1', '2026-12-16.endive', '1454284801000', 'pi_14', 'cus_1', NULL, '0', 'req_14', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('15', 'ev_01mancp3vqfajvkdhf084ey9ez', '2', 'stripe', 'received', '1454284802385', 'stripe', 'fifo.paid', 'evt_fifo_2', '1', '2026-12-16.endive', '1454284801000', 'pi_15', 'cus_1', NULL, '0', 'req_15', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('16', 'ev_01mancp3wzfajvkdhszwhsf59e', '2', 'stripe', 'received', '1454284802425', 'stripe', 'fifo.paid', 'evt_fifo_3', '1', '2026-12-16.endive', '1454284801000', 'pi_16', 'cus_1', NULL, '0', 'req_16', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('17', 'ev_01mancp3yefajvkdjjpws5rhde', '2', 'stripe', 'received', '1454284802472', 'stripe', 'keyed.updated', 'evt_keyed_new', '1', '2026-12-16.endive', '1454284811000', 'sub_1', 'cus_1', NULL, '0', 'req_17', NULL, 'snapshot', NULL, '372', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('18', 'ev_01mancp404fajvkdk3vszxj7xn', '2', 'stripe', 'received', '1454284802526', 'stripe', 'keyed.updated', 'evt_keyed_stale', '1', '2026-12-16.endive', '1454284801000', 'sub_1', 'cus_1', NULL, '0', 'req_18', NULL, 'snapshot', NULL, '374', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('19', 'ev_01mancp42mfajvkdkrzs4vfczc', '2', 'stripe', 'received', '1454284802606', 'stripe', 'keyed.updated', 'evt_keyed_2', '1', '2026-12-16.endive', '1454284831000', 'sub_1', 'cus_1', NULL, '0', 'req_19', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('20', 'ev_01mancp42rfajvkdmbf7mk8djx', '2', 'stripe', 'received', '1454284802610', 'stripe', 'keyed.updated', 'evt_keyed_1', '1', '2026-12-16.endive', '1454284821000', 'sub_1', 'cus_1', NULL, '0', 'req_20', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('21', 'ev_01mancp42wfajvkdmvm1ycfgy5', '2', 'stripe', 'received', '1454284802614', 'stripe', 'keyed.updated', 'evt_keyed_late', '1', '2026-12-16.endive', '1454284806000', 'sub_1', 'cus_1', NULL, '0', 'req_21', NULL, 'snapshot', NULL, '373', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('22', 'ev_01mancp45yfajvkdnjftcpr4nx', '2', 'stripe', 'triggered', '1454284802712', 'stripe', 'balance.available', 'evt_pYGyXY8mxjcTGQdkBBs0gbk2', '0', '2026-12-16.endive', '1454284802000', NULL, NULL, NULL, '0', NULL, NULL, 'snapshot', NULL, '357', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('23', 'ev_01mancp46gfajvkdp597g5bcfr', '2', 'stripe', 'published', '1454284802730', 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', '0', '2026-12-16.endive', '1454284802000', 'ord_1', NULL, NULL, '0', NULL, 'frozen', 'snapshot', NULL, '335', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('24', 'ev_01mancp4fgfajvkdtckrg4ca9c', '18', 'stripe', 'received', '1454284803018', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '27', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('25', 'ev_01mancp4jdfajvkdvk57hx2e7z', '2', 'stripe', 'recovered', '1454284803111', 'stripe', 'well.paid', 'evt_recovered', '1', '2026-12-16.endive', '1454284203000', 'pi_23', 'cus_1', NULL, '0', 'req_23', NULL, 'snapshot', NULL, '368', '29', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('26', 'ev_01mancp4ncfajvkdwq6sy7y8em', '2', 'stripe', 'received', '1454284803206', 'stripe', 'v1.customer.subscription.updated', 'evt_fetched', '1', NULL, '1790000000123', 'sub_2', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '235', '31', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0');

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries", "pattern") values
  ('5', '2', '1454284802067', '[4,5]', '{"customers":["cus_1"],"eventTypes":["dead.paid"]}'),
  ('6', '2', '1454284802421', '[6]', '{"customers":["cus_1"],"eventTypes":["retrying.paid"]}'),
  ('8', '2', '1454284802436', '[14]', '{"customers":["cus_1"],"eventTypes":["fifo.paid"]}');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  ('2', 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01mancp49kfajvkdq4c2w0zet9', E'\\xb25e4329a9b0bde668e486e6b1d08d630aaaca3882b9c9a7bd1c3498a219272fb9acd6da6767a7b8f15e7bc384af936f968ddee3d4937229796953cadf6ae6e90090b472ddffa9f3852aef028e49fef64583a722485aa1098fb86853b8fdcba37f321183c5cd26c7546ca72bcd2dd5f29d044dc55275a780a976d5d823a7fd5e963418b629016e674bdc6b1d35aa8b3d32e3e7ae37c26156763f2d884002713f784d4acea7d7ba172da5de76cf388dbb8ef2da2efa0622c6010090474e8f376281c44369f69d63640bf7aae4d4fbccf8e37ae007675146fa43ff918740660414128a37a0f21eba8df58b3d5182c6d67786f7d3b0091599e7afe857e1a48a0ecaa2f1d17e858baf0ee8adc922899aeb027e4174f01d52b524c5130e562a9025d6179d422a4e6cadf99c95c0ea8038ec81ac63096f63f7063abbf1193781ae2ddb99560b5a', '1454284862829', '1454371202829');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  ('1', 'inc_01mancp4y9fajvkdz3jprv772e', '2', 'dead_letters', 'dead', 'destination', '0', '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', '1454284802158', '1454284923460', NULL, NULL, NULL),
  ('2', 'inc_01mancp4ybfajvkdzgtdrwjzeg', '2', 'dead_letters', 'disabled', 'destination', '0', '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', '1454284802313', '1454284923460', NULL, NULL, NULL),
  ('3', 'inc_01mancp4ybfajvke05pxvs6t5g', '2', 'source_silent', 'stripe', 'source', '0', '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', '1454284803206', '1454284923460', '1454285043518', '1454285163537', NULL),
  ('4', 'inc_01mancp4ycfajvke0q1e2en08b', '2', 'destination_failing', 'dead', 'destination', '0', 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', '1454284802067', '1454284923460', NULL, NULL, NULL),
  ('5', 'inc_01mancp4yffajvke1339cbehmd', '2', 'backlog', 'fifo', 'destination', '0', '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', '1454284802385', '1454284923460', NULL, NULL, NULL);

delete from "job_rows";
insert into "job_rows" ("job_seq", "digest", "project_id", "is_matched", "sealed") values
  ('3', '1676e947aaa03e6a104d14c1390e03b046e64dd0da09d112e', '2', '0', E'\\x01000019098a1f34c8a635b1230ab8018d04f0c07f74b6ce2337ab2d5f312f01d965798b8b13ababd03d7f451ae9c95b674e3c9e9c23bfb1038e373738e10669559621b8cdbe6a3554615abb7fb1222f5d8c689372122afe5aa8a805f3cf5f199781cfdd1be53a29d253bb1deef921251687c793f96170d57f9b2014f931a6adac9f3a770aa22fad4107a4461c4224217120acdc4c12161d7b501d8b7aadb5b124c115f79403be317bb5a349e1fa');

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  ('5', 'well', '0', '2', '[2]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  ('1', 'job_01mancp47kfajvkdppbmpxgfvb', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', '1', '1', '0', '1', NULL, NULL, '1454284802752', '1454284802793'),
  ('2', 'job_01mancp4gbfajvkdv0xenrbj93', '2', 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:03.037Z","dryRun":false}', NULL, 'done', '1', '1', '0', '0', '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', NULL, '1454284803040', '1454284803160'),
  ('3', 'job_01mancp4sbfajvkdx7xgswpzv7', '2', 'sync', '{"source":"stripe","object":"subscription","send":false,"force":false,"readBudget":4000,"hasRows":true}', NULL, 'done', '1', '1', '1', '0', '{"stage":"compared","rows":1,"listed":1,"agreeing":0,"differing":1,"missingInApp":0,"unknownToStripe":0,"toSend":1,"filtered":0,"sent":0,"resent":0,"reads":1,"fields":["status"],"apiVersion":"2026-12-16.endive","mismatch":null,"warnings":[],"differencesUntil":"2016-02-02T00:00:03.367Z","continuedBy":null,"checkpoint":{"step":4,"savedAt":1454284803367,"sourceId":3,"destinationId":null,"livemode":false,"comparison":{"seq":3,"id":"job_01mancp4sbfajvkdx7xgswpzv7"},"passes":[{"task":"sendEach","standing":"live","onlyUnlisted":false}],"after":[],"distinctRows":1,"rowsWithoutId":0,"pages":1,"lookUps":0,"notLookedUp":0,"endedAndMissing":0,"fieldCounts":[{"field":"status","compared":1,"filled":1,"differing":1}],"planned":{"ended":{"listed":0,"unlisted":0},"lapsed":{"listed":0,"unlisted":0},"live":{"listed":1,"unlisted":0}},"outage":null}}', NULL, '1454284803295', '1454284803367'),
  ('4', 'job_01mancp4v6fajvkdxmye2ayeha', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'cancelled', '1', '0', '0', '0', NULL, NULL, '1454284803388', '1454284803397'),
  ('5', 'job_01mancp4vmfajvkdy8z6r4s7ff', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'running', '1', '0', '0', '0', NULL, NULL, '1454284803403', NULL);

delete from "links";
insert into "links" ("project_id", "link", "event_seq", "is_owner") values
  ('2', 'cus_2', '26', '1');

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', '9', '2', '1454284811000', '17', NULL),
  ('sub_2', 'stripe', '22', '2', '1798161764000', '26', '1454284803237');

delete from "migrations";
insert into "migrations" ("version") values
  ('1'),
  ('2');

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  ('2', '1798161773955', '0', '0', NULL, NULL);

delete from "plain_attempts";

delete from "plain_bodies";

delete from "plain_outputs";

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  ('1', '2', '15', '1454284801775', '{"at":"2016-02-01T00:00:01.775Z","durationMs":11,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "quarantine";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "postponements", "postponed_for", "receipt", "lease_expires_at") values
  ('6', '2', '6', 'ready', '1454288402421', NULL, '1', '1', '1454288402415', NULL, NULL, '1000', '0', '0', NULL, '4', NULL, '0', NULL, '1', '0', NULL, NULL, NULL),
  ('7', '2', '7', 'ready', '1454284802171', '2', '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '5', '1454284802208', '0', NULL, '0', '0', NULL, NULL, NULL),
  ('8', '2', '10', 'ready', '1454284802185', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('9', '2', '10', 'ready', '1454284802185', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('13', '2', '10', 'ready', '1454284802258', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('14', '2', '8', 'ready', '1454288402436', NULL, '1', '1', '1454288402433', '', '0', '1000', '0', '0', NULL, '9', NULL, '0', NULL, '1', '0', NULL, NULL, NULL),
  ('15', '2', '8', 'waiting', '1454284802385', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('16', '2', '8', 'waiting', '1454284802425', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('19', '2', '9', 'ready', '1454284802606', NULL, '0', '0', NULL, 'sub_1', '1454284831000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('20', '2', '9', 'ready', '1454284802610', NULL, '0', '0', NULL, 'sub_1', '1454284821000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL),
  ('21', '2', '9', 'ready', '1454284802614', NULL, '0', '0', NULL, 'sub_1', '1454284806000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', '0', NULL, NULL, NULL);

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  ('1', 'rej_01mancp4btfajvkdqrnvxv7rrr', '2', '1454284802900', 'stripe', 'stripe', '400', 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', NULL, '0');

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  ('1', '0', 'data-keys', 'data-keys', '1', E'\\x8f246a65b6e4c74e9720ed2fb3c06c9f2ac94397913fc159e378ec2f0c460af5f25cfe864e7662931f44103553a1f55e877dc265a7e5ca70e0d4e21832d8c7460ada5581eacbfc83ed10535a7e85f92765034f00731a8e02f196e9434e3ea1388c5679871db42067fadc4cef8ad21cafd4bf85118d9def178daad07bab7eaf0fb07fdf609ef1e34f55adcf6317a460b991015a28638651f90327eda97235f3b5dbe48f56ee15a061e1dde06973', '1798161762561', '1798161762561'),
  ('2', '0', 'project', 'default', '2', E'\\x8f246a65b6e4c74ec26c7c6e59e1b4d2addcde7bde86918e22737594dad122e745173abccc2cd31f04d269a95eac1f5c12f76800f975bc6939e6737f87e13ebf6f92', '1451606400745', '1451606400745'),
  ('3', '2', 'source', 'stripe', '33', E'\\x8f246a65b6e4c74edac5a981e4115e360243e7c55d34c1c26fa858ab4385c399cc65a2ac149eaf96afdb7dc07b571137e3a5a2620cffcc9eb6d3b699053b3c290d633d0189d78d8c227672abf2b245ce63769ca031badc52a6d13f13ba1c081c0f4f0c146ec6973a8206f61a917a531733659f4e749293631f78b32d9d6cb45127205d42d4b55dc6b482da26a206e6a2058d9db3b405133f52f80d4116703c767060d680e38238fc5aafb471b88cbc137236a86c1b14a4f3f1b77ae5d0e21b27e2991aac1c6e4e0882882d43b58253d7128fdaabf545683f5173ecd3f19049d23659929c373f5faad3492d141eb4ea0da46f9526c4eb73585d80bc023cc7e5f965b213775345ca4a9af9cb4454000833144c2eeba411befc13c2889d15e2160d7caf7371872a7acd5b1c1a521d9129eadef142a54c8c0d51f1398ec1450786e97b43b803eb59cfa6a3b262473c1ea3a0b64172dd94e21e8b37a4778897b6d4dfa36a8a37e1fbf4a0ddbe90a496be37655bb7325e5d18356b170a2dbaa08fc95a2efb8a28eb955c0fd008d06e556c70c5769ae5f86568d001440c92e68002e88372bbf21e80de6daef06bc6c666a73a355b23a4a50c6710e2f51661f54c6c70ff5ad71b2ce33e2652aa854918ed65f5ea9aff4f7f94af0a2483448562e54f558106d7c7155ffc725966d3407ad72d4eee22013a1e4c836a9715d153a9031c9ae0e2faeec6b3a3e4ba1621ee0cfce604f06e0998d9ccd0df1dcf50687e02845a8c', '1451606400753', '1454284923501'),
  ('4', '2', 'destination', 'well', '21', E'\\x8f246a65b6e4c74e01326a6e26b915f22f3d251a9d1c5ad9971800f7b176a701aac9610973dd980bd6290d3c08ca1ac70c1695294c98fe97e0eae55abdd43a9cd0d0004abc403517262e6165f403e1c55e3a9c968bb22f785f75ba34580ac3cab6597903374a5bdef5bd068d019f1a87b2d0419819066a0513099c2fe154fc4724e8ca2f0c8f45a0c8803b8a91d76c718b1c31101dfea0987bcf3ea1cefc6cc8126a031960bac299344ae6f15b24b8f391213dbfaf3125f5a3377f77064b12b5a534ae4d1803aa88cb9ce640907eea1137b24212a146a07a55a12bdc2444712be213b331f59291b33d484e0ce9f8ac0eaba8376d9ff67cd56c45b51ce538730bd4665b18b63e0853f247f0859f3a460034a55e24d12b44427686482cf0e5c3f6e4fa4bde9259f30ce6dbb43a5e64a958204355167e13dea587c2f4981b83c9f3a5e7728901be881b26fd245b86916ae52b680064f503ac14cd95a07c863e39afca7f595212b32e161e6372acb6b8adcf1a10628d8d36c095ac5aaefc4d7d429b23a3a1349252f346b49f92244038920b33afc8f29efbd0cb63a30f0bfd759a4773502241f67d598f03847f2105db24b4928eb854a12318452a9bf78074eeff7c3f377a3c1dc8cdec8d71b41840ee7f5d18c0d5257d8ee466951aab9f12bf0ae9060cb7cbd5f743d63977d545302defe980dffe678991446cc1adbbdbf2de9e3dba36dd153aa9cfb285a8a09fb0223d3fc71e645889ce0a36483107e936ad3a19ed6e1d7ebc13b743756093c8527a335c9c51e6628d4731149809cfb2c8a42a0747e68d25ecb15bae2749b4c2cc0ca0211564ad1e010fffc6c3335d77496dd5df4b3018013768f0fdca5acfe4d552b48fe2ae50a0712db744ce6c9231169b9788ec0f66a967501345ae5a84be4693ff203418ed2d53e3d0f23dbbdcee176e7643', '1454284801286', '1454284802851'),
  ('5', '2', 'destination', 'dead', '6', E'\\x8f246a65b6e4c74e6307928c0db45b0ea31c07d69062ee6f42457727d7f8e0359370d471748da4547e985989002d100cd8d4a522463de7b599fa2d95bfad0b282eb04f859f53bb45a614965c561433c06e5092986b25ca01ccd87518e0ef55460fc1b36c6f4aadecd070ae29b0156769973ebcab5630274d0f13d9601fba32ac062274243a20515d993bc3a480459080e1158f22bd5f9116d39042f39609daba8e1215c2f80c75efb2bd19b65afe1fa338e972738d70d979ec32b4b3676917139f52b1f3bca13972d1d0093461677a47fd8204e76cab81f74c2514577cfa88d84ae9c432f00c5462b96e1f06bca7adcefc26d12be51bb2e9f30120d33c8bb51b3b659a03a7ba183fd6ee40397cfdeba8024ef0185a8df300989de95445789e6ee5806bc7d0df310bff9b11af4ec9f150b606b5688f0d65b3d2883ad1d7aabb9da30dfe04cc3eab24b9bb2bd699f2e89edff37252b7930b7c3927cb8a5fcc06915b50407194d99e20501213ffa6d4fa4259d8b03f50513dbaa8554f46afa47982b52278993e14d912a9062d89ac602ad7c992caf95e93a8a31834f364020d2bb84ac594134e40a4bfd4cdd914464b93fbc757c8368f5e2bdb3a6760de7ba322128db65ba6eb96b1a9af1446bcab8d0e4c923796dd25fad729a8400ad88b714635a32c4d0984a84524d6a547cd058f63d8faa494370bad4d32a6c46f6b2f468786589dcd6f21f3845d183b54d826b0c5cff511c4cee3fa52a942a4f2555f88188256b8f0eba7907fd0972cdd632782cebd7a690c2e86ff68af933f9c861dc47aaaed75c2a773253fe6487affcf60bc99b37f9885cd47a9514afc3895c546eb46bd9f417df24d18b7f41b5b8e302a2aa0e2f60620fcd64d4e2d21ed601cd833358ffab96f062017650385f97ba4b3a2c862dc1466', '1454284801372', '1454284801372'),
  ('6', '2', 'destination', 'retrying', '19', E'\\x8f246a65b6e4c74e65d9742387eab9210c6d511a30cdb2826d668ab72d8c5f3f156ea9018818d79b938505c3b70d75667724ed823b8b9e77d047d140c73f75d3a8ef1752f41c266d4dc7cb5c359d710a0cb8303b7e727c9e6f49fa9a5628ac2e42732a1c0dc55be9b9a1e96fd076537e599ea5d0c41fa1d0edb0c066992d464a2e4e31f3919f29d1c6dc3c7385aeb637cdc06ef2c127c3a64310a0b9aba373b77cbff96d39f37ebb63360aa95562ca8f3f8b80f2a2ba3a0463a3baefdfd1117984f1a9d1f1201b05bdfaa488b54fa56b260c6f7acc46251c8c42afd5b21e2b03b7ccb751951f500f2b9d0bdfccb9a2a2816e0b9b0ca6584b6ac0ee8ab163ee56cbd7b8e1d68dd40053ea0ed0b11dc6df7235ed0171bc37b483d60aa69dd39be136676fd600c0deb49fe80421305e7a1ca31aafb6e3f40c2abc9c858066efd116ce47e612f24ad3592c57399d4ceeae1b07cec89a434da28b4fd15c565dd2f06edc99d669e29b861960c5bf7d9839002497a0206d37a4ae460f3e205da197fb2f8091921ca50c3b73c5e7235fa0d7a2a5a1fb318080a8d7f6d27ce7eeceff008d57ee16814cc290c470dd4f7ced1276868b0c8440377327b228f6a3ebd27cc01b7a01bdaf9ff714dd40d350165a50e5c03f0f6c613cc260727888f8cf65c049647e11b9f775d2d6fb4d7d9a081ed3a24825adde88bdeacb47375adc7a8c1c5764a0af18d7965cb5b3b29e9771a978462d7e4b5a13bc0a75eea08b7fe0a7f257aaaf2e34cb281ba89c6ee70d2f06ddb5554626a4bb22b18be4a08287e837a411af3e1fc1129b9cf63a3aa57f838491c9af99b6665ab070e44a3b0b5c8e15ebee7e4f6252ea95795730e5713901ebe6b0c9fcaba9706830318ee6cf7d2be0309f06e794f6bf12ad9985271fe12c0a11d40437322eb8049b40c019526d9bcae0c2fc285409128981a21d0ed28a56cbb412f6f07ecfa4588337206b4312793b0d98c9f677caaad6', '1454284801416', '1454284802458'),
  ('7', '2', 'destination', 'hanging', '8', E'\\x8f246a65b6e4c74e985a3d779c765a5518d9345c15c2bae8b9e3edef3aa7c324e836ea0d525fe7837d9f5246291b24e5fc0a143e8240f58dda72df535d4f05fb75d6af092f0e05ce7fd12bcc2670224d8d7ff2dcd57c8b93b579a53afa0f40b7b59d5affe5496aa708389490505831dc173ea7f3af6b6653b3f5f93c64284f4283cb7adc4a4c1c1d6b6dc1c3bd955431276ac80d3873952417729ca06721a9f2f8e28f37e233ce0ffd06825570ee64fc5d7121e8b49373a1f8855ce59b44783b9b330043037bd3f6f0cfe1afa00a64192e47bb7c467cc5944e37ef7e36881c4ddf08fc3b85033d1cbf2edf0927911542506a45d37a2aa051aa1f0cf577b2b22c078ad9ed3e6f9ac8ee95ab6b1f771df0781764fb04b53bc929b45e962955f2246bb62424b593b8a2f719319d99f9eaf0c010e3714433ae8e21afc78ea1885162d9d89b2c0dd390194181965f9f606107a6f1721b8389e61d6da70750e14528b238133f226bdfd51c87a30c82d0a010d91567673e550b57119554a2749acccec618ae5e804f2243b49222b71fd697568f640eea2536aa0405381ea2b991e49abe20a364db93d950f45c200d3b59ae55f0c6bfc5d30ec2052e69a9df552dccf79dfe2a79cc43d5b9eba537379c0b5e212c3c97704832163767b38f1969648b6baad275d22414dad04a8e8d8d85414a5bea8fc71b807ad5537d39cdfa9cfd59a3deae6038718c33246da91338b7a64609126899e59b4b50714a325fb5e73f815ebacf5aff35ed0fba72181d3c5f1071e174be9295470ca766c94547be849302de988784e73399bbcffe5bd4418f51dc4a82bd29280dee06f0a5e5a82fecf4e482d398090d421849cb5e19a13b996f1a4cf61143c925a7c8daa99be25039c688b040936f0b7e8c8e5d6cfc41bd4ceada335c38a3ad9a30ef6b5e420c18a440', '1454284801496', '1454284801496'),
  ('8', '2', 'destination', 'fifo', '9', E'\\x8f246a65b6e4c74e7ee6afa608971f06ee2690bf2a3a420267cf79cce5e10b7caebf0568911f79ef4178116d233ed360f3bfe397ddc71ac52dbc7187bd00918df6fef79f608b2ddcd3d584ed5882275981eb66ddc2ee87f392c497c0b655a8f96512068e644e73ea9873906f1c37ed8d93cdd43867980b1830f11ce2093329fb671993ed596929ab9485d8d66f97497fb0f0092b5fe953d81a0919dcee2746c79d633f71ab04fff7c6fadc2b09082bec96e89d705d96e70fa1a9cfa58103ca06daa6c0aa777712b23e2e5bef0b86d23a75623cd8485bdd472af4e0bcaaf2ad810086d6bc620d62aeaeb0413bd41ac9544460c59aba5af25314f7e967ad0ed058637b3538e74f51fb5f10991a22a3d4c0f7e86cb5eb9b3f9222c3facbc13cc0c218dd701fb02d2ac836ace974ccc59754cdae913432d15fc964e5cd6d07f0301722dbab943064498e838cd4aa7b953da81c40dc859eb4ee23ba84f00a33fc6c85dab4b22804e592cd533e6ecec400a36077d5d81869578b05572a31fd64e4557e80437e07bf5cb7c94d853e7f0817caa6af32001ddb84eaedbfa6f34dcf04dfda18a26edcf8e322f6425931c2966caea8e5687cf6ba38b9d67298f0cd0628261dbaaba1f3a7e2c57128070208543ed7bc2e8478fd68f8e1dbc10cfb252c66327bc0bf3e9ac7cd84ba9ad4fd63a524013621993c8034409e317ac323fe3ba89569333932e0455fe5aa97c33e48b51aef988e503321cb3cbc6b3be026c4e1d59fc1c568b12c764f3cd296bbbf2abfdbf167364405195f576a0dc175d119ba5bc2c739ad08f77c6db926d8a18ac784f8123beecd6755c5abe626ce29d546b8899e0b93de723da7eae5ffd13d610d768f88b5fdd70e940d67dd332b5524328bfef0c5355096daa8bceb2df9b90827a974351efcba5b680bdddb68b0f32370065f767c436b0c26d0cb556f0e13c8', '1454284801544', '1454284801544'),
  ('9', '2', 'destination', 'keyed', '20', E'\\x8f246a65b6e4c74e3bf7b56843aac550f458ab9850eff71376b8f5a90aa6bd3e1ce27b060d4124748631718e588827f9a10cd9959ab44c3ba0230925662ab58b434c37db40ba26342d6b24a0f16c67678dd16ead4414ad7a5ba283d12f5d0aeb13dda6d4494b6bf285c4879876af4426b0173b3df51f2ee872e634bfd097f48361e0a8ce00b50425ff2634cd81b99e5127d5768885fbea118559628126a38e54b4fc787a0cf447c5809efc1e7b4b5b574a3e7ad1ee20e4c9e4af22e3c5231908f2775303609535d492cbc8e4ac05887462fabd8316b5e44bf029033278e9b90542235d402f6b5b307368d42113d5d48e2b79c69a0f391bc40bb281c9b9ec5f6dffa6e97b8390d237d4f8436381143bb1d26c59ec777977bcd909dbad3fa2ec3ac597c4af95469ed08226eede1b785689bef2f114a8368810bd0400451224db0da5339a2bfe0daab55e45a05fe49f98831d706c9ba0343da514f42b1e35d882715788dafd0b74116b7f2fdd3f432544ecd456bd4c614ee623d3750d05c1f64e616847e1e56eff2e0762427cbacd0a9881d363dec63510367d2b3cc5dd0ecc17b057b77e22215983f3cd1a19283428b36ea9e3baeea92f3089faac172e74590715da3fdc7983be4bafb57d332e9fa7cbbb131af845cd590f68f1024a61912ef3dc551bc23bc72e8239e67970833b445ef7d9f696c31df83d712d98ae91605de74c99a843572b163d37c426ff32ea3783d2ad23326b5918ba70eccebcbdef3a311b4a8025efd60c54fa768abef609930b6944680bb4c2474a04dd7a60b9f8ab9e45c8ffd0eef21db3e113319f81a9b73d3b2e76fd4040bf9216d2e86477893bde182db98ebb4f0adbeda613b82bc8786595dfccfc3ac8dead8cd1f9a77dd2632485a8e4ac103eff6ec0ee36195b0ce6d87c625ae3ad783c92918302e9bfb97fedfd6cb9da1c227042b4fbf1643f3bd0d2ee330e6946dd594287ecff923e4d801441d4e41f1857738f5107863f01141a557dc23c09e1fc6903b873ce', '1454284801576', '1454284802586'),
  ('10', '2', 'destination', 'paused', '15', E'\\x8f246a65b6e4c74e7c6213464d79f75dca5ad3ad5d8bf134f2ef3e03d50d31f59f43b771711f85acdd40ec02a0b5fc410c33a3c300a376618068ddbddf550b68a394396e99a9a915bd71e299f6ba3ec6d7ecbfe9486f3fbe05ecb97c4eeb95f32f812eabbf329b84306082d7940f0a5e4f1115b406cbe3a18a888bcb30dafe3faa045d0d840727d4cf71efbe342c9bcff9b11b61d459bf6d7d1435b087d1e0d55851902ff889083afe3db501e5bed9d8480f27c30a665753b3d643566e2ae573a2a578d5f09ef7a4def3a86466780a5d8b1609660c8f5e7f45a3cccab91166c752cededeb3ee4d470533c45f56ef4ec566fc6a6c8b6b5579a3c608054b5bbdfe43260b1739cca27331ddcc10c93b6ba93fc13833d3a026cf65a0741935202c00fd410de4c41d45da7be1e5d9d9fbe70a2c8ceb6807a85c7b52d34d09362e9aa7568bea1f75103f06587fa83f046c7226ad3262d354e2f6c057fa164d6f770df29f54f60ec24bb9859ae5429f41555e6ace1a39facaaf74e35fea6183a3ddca838a64f382c928bace8b1ce3f6f34d2a39da155074e469aa978db3b1d6cd76f73d9a2306876fd1fc03509efd515c6c67c44da8f0f6a975ae03f0e75e9fac889ab7878b395d8a1645fbd0b5a128fca0aa3cc31714eff836127d6ee6f155f5aeaf0a7f00daed786ce28784abad4629e3c9d2b055afcf93d182f52b557d4a15782c660dcbf5e766f0ddda9f537096e5e21476bdf1ae71d007a03561f370f01fd503cea30f7da719ffbc60d17e2c3c8d86e9667057bd888be57ecc1b231348d34c786e2bae6b5d184f5f556336eca0edba65106688c7a33476af8e31451b338f16d39db36bdbfc49d5817a3aae29150a82cf9927583ce1097bd4c3145ab6646c39151271610150a12aeaf25bcbdac27f50db5e653e3f17d56c5b7fd7a0fd6d3faaa408bf978bbee00ba40be9face68c54bd04c8655a384df0f51605913a1906987864e63042b355f0000ae832eeea8bdd30d30e4cbe8633b03cf2e7a093f2ddcf3575621cf5036ced33b912801', '1454284801619', '1454284801713'),
  ('11', '2', 'destination', 'limited', '12', E'\\x8f246a65b6e4c74e3764ff4956826807f19b56f8258f21c732f21fad2166c9f519d9f5ff1954916042892797da2630420b36d28b318b9394cf60a22987578da39912ac52cd52e367e61890a639ba3e39c3e15291c7effd9a57c7a294c3c4dff90af0e0dc65cf42c3271d97d5046e90a83abfa805c6a4a37ae4d27c358068d4d374bd0bd44ba08ccf846ffd206c76549c9c1378d18f9f074d1fa550bb692f853c8d677359afe643df0027234b5145170915bafd7741857d1da1bbd420ea8eff866c3f7c979571fbec30f364cf4a50532d7d542e5ec67196f72a22d14878cd93da149308f457fcf96c8a49eea63f5195d2b351acf5df115e483234382e55d2b931dd81bc53eb2b3777b5ca7a512675d8ba5aa6c93d550324d8f313a681338b329df692da8a664bb4c0fa83c8f96a95ac17262e87e3095bb6abbd5b9a27d7c072b5663247d02c06f448ee8cc8715b6a3760517bedaba5a54ff303fe4a3042c1646e134f8ac66ae3bffc1dcd2240609d9895bc37b2c61cf03171df725f0f305e2e6c8c2d2f6ae817db8270567a1affd55a68d8defe1e2f82349987e17e68d144a28786d03c2ae8664fda2acd71010c580e62081a731ec2c83164bc266e2e551c9d8f747f6e38956d2b2c8b37cf2367a0147b88b87563bed612137a33535ab1da423e83abb080b9792d2876a9f775b52afbe77973a9823fc024200ec408452e383ec2734f8b576dd9c54e9b159d3e820032f2b0b70fa97720a425d1c07b6f41a13dd7e8ebaf8b75072504cb960bf464df4443d17fc464bf2356b7bf0a44e5171a0455e65767cddc913ffd37400b35cdec897b3c0e9fcebdcd956d0deb1a9295350566b56599f68a576914fbef7160f819308e76e35544f845f1d41991b1693349db002b5f84214141c3f4fb83abd2de2d0efca4d00c1474fb9eb720049e5e8c767e0c50ae6735ffa9fd336623046d284b95bf2f', '1454284801644', '1454284801644'),
  ('12', '2', 'destination', 'disabled', '13', E'\\x8f246a65b6e4c74eaaad496e56f0b4d9198f307b18d79eb4d72385dc5c218c737f66c415e5185253e201caf37835b8077750e5785e620b9254a36c6e9de15ca50ebf83b4d2c0be1407d1bc016e05afa8886f5ff816fa55d86586821f8e318f081c0492c97d428f4d35ef3b3624647d3fdcbc4760fb721447d1f01997ba0f6200865b4164255fd65e5defc076c2d1e44ef256fc0ffad512a452cedf63eb0ed1b81df0f00182d40116b064dba8e04e783dfc91a4e0f1ba72f3df9cb2b7c772cd381ecd32b3f7106c56cc2030e5dd1ff0d25831cee2ae5e202fffb10bd5319b7b79f6584ce3b70ef67181aa3cbf2ae00f315dac61d09d79b68fb52edcd897c8d1409ffc3cc23e3504ca663e0dbca5283382fbfb576c50fe7d5b7c85771666fb49d6e0dc43ca2d90060e12c4f514d4a0f50b7ddec407310a1ec57e1321b1bea48c7082e0a6de0014f7d54246db6764ad7d53726786261a5a53cc4f70958f5a68fa38ce3ad67b094c2c459d6d245168642669b5fb25d83db4e09043064468935593ada4e91b9dcee687c990904ff089ce70bf8301310b3cff57a7fbc1d0fc4fd32b84b8651c7ed3fe9d5ef2de0ecf283230999551177cf02ed5b3eb1ae7e67cbdf5e32a0879598086a9036c5b9e151830fcde0c2f18c37b47b741beb6a48a814865fee19619fca2c4052962f9405a58411478ed41df2659efb75bafc7e2875ceb361051cbfa8d4bf5fae29b86b30c9eb0a8898efe31d48603978805bbc4abd333dd0672233cffd5e3b637e0dd2ad15cdb102086a535c1992a7631431271d8a6416eeeea307bbfa57b5d3cf833f1c381a17f7706f572e70446ccad508e06e5292c0880f9ac9c4f0b5fb41424dfc17e7a574a26fe399885a06796f519c42a2cddbd1e0d4af0dd38403eb41da88aa9c29d87e7a466689add04314a10b84a36c7d887d738', '1454284801675', '1454284801675'),
  ('13', '2', 'destination', 'deleted', '18', NULL, '1454284801695', '1454284802299'),
  ('14', '2', 'alert-channel', 'hook', '16', E'\\x8f246a65b6e4c74eb1de6c5c93f5f4c36b34d19025fe7455aacce42b652088dacf5af637cefa68f3d6816caa76bc8288c3663c8f5a8c666994c7d71f272c345b22fec28ad1342fa08484281d8a010bf98b426e6b3406f9e664a249b16011cea5407fab2ef457de5ddac790d5188c463404acf854144e4a5aba296ac8dc78b82dc80908da397c3835f22fe98d363e2332c9bd5ef753a79015755adf7d3997c88669d6ffbba1b674e0f85d912f3b3ca95f66394579b3656a6614a55d3c4d77aacd4e79322016b841e87523dd8fe25eae4a285cfa963114b3525349eda9b6bd8b3de49e5c50', '1454284801728', '1454284801728'),
  ('15', '2', 'monitor', 'site', '17', E'\\x8f246a65b6e4c74e357a1d11613c9fd6bbd99aa9b41d4c53f9815b99c67195e90ec0694a47d55802f63aaced22542097988fe1c2f3b2d5f077f42078a5917369bceeb0c4f1372410c7f101b36bea7eed759aa24966c318360dd37e7b72d3ad62c00d16d786f434e6e1dbec50fa9ccb9c42066a62d1317f7cd5721de1ebb73ad67b39d0861a98c5b2cedda22747a68f5e0246d174623b77f5445d75ad82fac950650fe35550eca4c7100ab52458c5b32251b3a095b24c72659f47920ef41a7d4581a97c962c448d0c6cebaad64d0051506d1f80ae6450d6a2cc993d1ed21a33ffcaeb50d8c6a3e09f6bd63332e6378199a0f44f459256e2ac192de281766f4c0f', '1454284801748', '1454284801748'),
  ('16', '2', 'key', 'key_01mancp4c3fajvkdr0qecpcqh6', '22', E'\\x8f246a65b6e4c74ea272717b1bd442e2b2ddb9a5fe8ae578ce31d7dec69f44ad8f51146e7d7ba7515e898fc7431de4c0d65ba661314abe51ff680b9cdea6f79719d989313b9ee1586ad81a32e412eeecbcfb6090aed12da82845421433fa2c455ed3bef57fd1f0590effdee557fec5be4fa96e699181440c498350b5f429e23a0d19e48f17e5ecfc7e10eceb8e9e486b9887a61268a41ce8ec86c87d9d1f93a6419e89b71fd6ac9d18a07f', '1454284802911', '1454284802911'),
  ('17', '2', 'key', 'key_01mancp4cdfajvkdrgh3dfbrgg', '24', NULL, '1454284802920', '1454284802957'),
  ('18', '0', 'project', 'acme', '25', E'\\x8f246a65b6e4c74ec7f8d4b6a2fe6d257c78adfc95a43d958013f4afeb4d292253124dd9d1a87afb49385269cec6785b37631167109dcfcc0a9cc8e6ebbf0bd14ecb0a1aae3a', '1454284802975', '1454284802975'),
  ('19', '18', 'key', 'key_01mancp4enfajvkdsmf3eva1m5', '26', E'\\x8f246a65b6e4c74ed14503c0c98ace340fe154c484a4cf81bf0df586067fab429119e81f7be074857e3d10006c604a03c5ce2a44aba467b7c57b3a1dbe6e946bb5c733471f12a1967d64be2e6ba668d003369239337a8ac1061a4f6426c9ffbf768486d4fc96f49430665f75ae548260eadf378f9cdbb8d45dedf9f8acd3ddab37c2de4c5f6c5e013d3b5b847ac447efe2db48604fb32919f5f02e37f8b484aad7c3f050377f4bc615b3', '1454284802997', '1454284802997'),
  ('20', '18', 'source', 'stripe', '27', E'\\x8f246a65b6e4c74ee84de8da690792a8bf81544e85c947fd96a052c0b97df147e0703b7e125cb53e2091861f5d5da1b1ee5382c49c0266fd549f4061e6be5a46483ffcf1a181b187aecc84d170b49dba0686682a3d0154d20d9345ad6852531cd1d90a7e1b6085e4a27cb68e6ead249f116ea8f5791b31d70d71419a2475f85223274be3c8f183a5c760d9bbe119a035f109547b11345011eb1ade273746540484efd972c5f50260fb39c12d580a89f52a9866d6eef5cbbfa0ed5cb3c9d8f361d02da7f84e3de8c8adc7a53d2f4c2448c87ef222b5ed587aa3b46145902e84a601bfd5c98b2f215c44b4dff976da7e2c1ac6df5676ca0cabcc2f38d9351810f6a26249013a62fe3d2aca3a7ed3022d873751c65386f443ec10da410c5bf5', '1454284803010', '1454284803010'),
  ('21', '2', 'listener', 'stripe', '28', E'\\x8f246a65b6e4c74e372f68fc3360225f49499c1a94c6870c2cd0aced93ef9442482d9770e15119a82de537f1702463fbd23a7f2a35a12840d78eb08ae27561707a67f6d99c92647d749e9f3d9905fdc8a68e424615a8a1fbb4c2d655fa6e183bef3607', '1454284803022', '1454284803022'),
  ('22', '2', 'destination', 'latest', '30', E'\\x8f246a65b6e4c74ec7ced865e87458592f647d7f1950d6c4c3b950b4df4cd67b07dffbb620112de7317c00a6eee9823dafe250279797e10cd575a941a026242e423ed295e4d1bac8e174483854ba40d6085489a1031fbaf6604e99f75a59af9f4679bb0953155f256db87c8b3d7dbca73feb4e4d07a4a777aaec6efffabbd25760a0785a839fa80f71a0985338f7f7257b8cb8abbe7f316f3902e930eeb74b5d098d3fc80d94176f96eacb03a3ca2b8b6bacd8c0bb06e0cacec37b72f94048e84f0e7089db247a44f48bbbcc5e56e4df1daa3e184cbd75139106550f7b914c94ff3c89d8785a068c1757eca5fde398c91e16c17baec04bea483f7dd5395bafcffb98ddc34453094e9a6c9c6c0602760b2d33432cd0e9da418dcce99157d2aeaabddce38af60d7b8ae8146d6862c04e52daf358354731e0c2827335e320d7c3c7e95b8bb5ca1de1a6f211640c36bdba4dfb5fafccf02848498b64da6dc8aaa49ad19ab7067c6ca1bace69fa8afac194fd0882cadd07e88e7d681acec5f000b518d1795d2d76e41f9fbdb1058985ad8041673c2892eeadb53838fb840fa0cfc05cabd0e9acaaf47a4bf25f1d383a0fca5deb8291546131bebe9d2f558abdc59d9d48ddff5784635564643e282bc418bffac5fa54e0912f88f46cd02d02a82289c128925b00e29ee5e1c7e53a18c27210b3998b2099d3a3bced1f7d41dca9cc557dc3a8a9cce83877fd1fe0d3a3ee23225186b53cb2002123427e0eec832da3ac9711ffbeb7f79781575cc9a8bce10e1cde0f2450814577a679e3ef71a028f34522a75e14d42b44287753ca653af8c784a0f7966b8716c73110b1a92a79010cf0779cd1722e052794d8f26913d2055d00846e6de08faa17a967034590928bbb49de84ba2a41fc11df61c5bd07a236891141dbd382cb139f1b7511e5771ae059772277e770ee4a7c74eb6a1bb6de44660898e37cccbf5d8b7b4944e04414f4326e49b2bd1d2ac61b14b0a9d71e9c490e38eab7df5e432ec7675c74d90b9f5474c11392b417d040d953fdd75d9b9e24a5792e859d48c9ed9672ae0eea21b85e6a641a69d0d3220b8bf0790dc0ea3049347b0ad36c61ef4902b846dc585402cd2fb76020c9', '1454284803185', '1454284803185');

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
  ('2', 'evt_fetched', 'stripe', 'ev_01mancp4ncfajvkdwq6sy7y8em', '1454284803206'),
  ('2', 'evt_well', 'stripe', 'ev_01mancp38efajvkd95xwxw4xpj', '1454284801768'),
  ('2', 'evt_erased', 'stripe', 'ev_01mancp3d9fajvkdajqx4yhd6r', '1454284801923'),
  ('2', 'evt_unmatched', 'stripe', 'ev_01mancp3gpfajvkdbcdagcd47y', '1454284802032'),
  ('2', 'evt_discarded', 'stripe', 'ev_01mancp3gxfajvkdbkjc51q46e', '1454284802039'),
  ('2', 'evt_dead', 'stripe', 'ev_01mancp3m5fajvkdc9r6tr5x3d', '1454284802143'),
  ('2', 'evt_retrying', 'stripe', 'ev_01mancp3mdfajvkdcs4v8v4v5b', '1454284802151'),
  ('2', 'evt_hanging', 'stripe', 'ev_01mancp3n1fajvkdday2pcve70', '1454284802171'),
  ('2', 'evt_paused', 'stripe', 'ev_01mancp3nffajvkddymmkgtvmp', '1454284802185'),
  ('2', 'evt_limited', 'stripe', 'ev_01mancp3p5fajvkdepw99eec71', '1454284802207'),
  ('2', 'evt_disabled', 'stripe', 'ev_01mancp3pmfajvkdf6da61baat', '1454284802222'),
  ('2', 'evt_deleted', 'stripe', 'ev_01mancp3q5fajvkdfkc4bp21z5', '1454284802239'),
  ('2', 'evt_thin', 'stripe', 'ev_01mancp3qrfajvkdg0kggcmzvw', '1454284802258'),
  ('2', 'evt_fifo_1', 'stripe', 'ev_01mancp3tyfajvkdgw0wvzfc74', '1454284802360'),
  ('2', 'evt_fifo_2', 'stripe', 'ev_01mancp3vqfajvkdhf084ey9ez', '1454284802385'),
  ('2', 'evt_fifo_3', 'stripe', 'ev_01mancp3wzfajvkdhszwhsf59e', '1454284802425'),
  ('2', 'evt_keyed_new', 'stripe', 'ev_01mancp3yefajvkdjjpws5rhde', '1454284802472'),
  ('2', 'evt_keyed_stale', 'stripe', 'ev_01mancp404fajvkdk3vszxj7xn', '1454284802526'),
  ('2', 'evt_keyed_2', 'stripe', 'ev_01mancp42mfajvkdkrzs4vfczc', '1454284802606'),
  ('2', 'evt_keyed_1', 'stripe', 'ev_01mancp42rfajvkdmbf7mk8djx', '1454284802610'),
  ('2', 'evt_keyed_late', 'stripe', 'ev_01mancp42wfajvkdmvm1ycfgy5', '1454284802614'),
  ('2', 'evt_pYGyXY8mxjcTGQdkBBs0gbk2', 'stripe', 'ev_01mancp45yfajvkdnjftcpr4nx', '1454284802712'),
  ('2', 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01mancp46gfajvkdp597g5bcfr', '1454284802730'),
  ('2', 'evt_pruned', 'stripe', 'ev_01mancp2ejfajvkd5h46bd639q', '1451606400939'),
  ('2', 'evt_recovered', 'stripe', 'ev_01mancp4jdfajvkdvk57hx2e7z', '1454284803111'),
  ('18', 'evt_well', 'stripe', 'ev_01mancp4fgfajvkdtckrg4ca9c', '1454284803018');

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
  ('2', '2', '11', '1454284802302', '1'),
  ('3', '2', '11', '1454284802863', '1');

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('api-version/20', '18', '2026-12-16.endive'),
  ('api-version/3', '2', '2026-12-16.endive'),
  ('heard/20', '18', '1454284803018'),
  ('heard/3', '2', '1454284803206'),
  ('monitor/15', '2', '{"revision":17,"health":"up","since":"2016-02-01T00:00:01.775Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:01.775Z","durationMs":11,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reads/latest/22', '2', '{"16832":1}'),
  ('reads/sync/3', '2', '{"16832":1}'),
  ('reconcile/3', '2', '{"observed":{"until":1454284803081,"firstAt":1454284801768,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284803032,"at":1454284801768},"gap":null,"cursors":{"snapshot/self":1454284801768,"thin/self":1454284801768,"snapshot/acct_1":1454284801768},"reads":{"16832":3},"paidUntil":1454026719084,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285919160,"ranAt":1454284803160,"agreedAt":1454284803160,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}');

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  ('2', '3600000', 'destination', 'paused', '1454284800000', '{"backlog":3,"backlogAgeMs":361348}'),
  ('2', '3600000', 'source', 'stripe', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'payment_intent.succeeded', '1451606400000', '{"events":1}'),
  ('2', '60000', 'all', '', '1454284920000', '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":61,"deliveryMsSum":353,"backlog":11,"backlogAgeMs":121296,"handlerMs":{"0":2,"7":4,"8":1,"10":3,"11":1,"13":1,"15":1},"deliveryMs":{"11":1,"12":1,"16":1,"19":1,"20":1,"23":2,"25":1,"27":1}}'),
  ('2', '60000', 'destination', 'retrying', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":6,"backlog":1,"backlogAgeMs":121296,"handlerMs":{"11":1}}'),
  ('2', '60000', 'destination', 'hanging', '1454284920000', '{"backlog":1,"backlogAgeMs":121276}'),
  ('2', '60000', 'destination', 'fifo', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":3,"backlogAgeMs":121087,"handlerMs":{"7":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":24,"backlog":3,"backlogAgeMs":120841,"handlerMs":{"0":1},"deliveryMs":{"19":1}}'),
  ('2', '60000', 'destination', 'paused', '1454284920000', '{"backlog":3,"backlogAgeMs":121262}'),
  ('2', '60000', 'source', 'stripe', '1454284920000', '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":61,"deliveryMsSum":353,"handlerMs":{"0":2,"7":4,"8":1,"10":3,"11":1,"13":1,"15":1},"deliveryMs":{"11":1,"12":1,"16":1,"19":1,"20":1,"23":2,"25":1,"27":1}}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":18,"deliveryMsSum":104,"handlerMs":{"7":1,"10":3},"deliveryMs":{"11":1,"16":1,"20":1,"23":1}}'),
  ('2', '60000', 'destination', 'well', '1454284920000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":21,"deliveryMsSum":112,"handlerMs":{"7":2,"10":3},"deliveryMs":{"11":1,"12":1,"16":1,"20":1,"23":1}}'),
  ('2', '60000', 'eventType', 'nobody.cares', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'dead.paid', '1454284920000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":12,"handlerMs":{"7":1,"13":1}}'),
  ('2', '60000', 'destination', 'dead', '1454284920000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":12,"handlerMs":{"7":1,"13":1}}'),
  ('2', '60000', 'eventType', 'retrying.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":6,"handlerMs":{"11":1}}'),
  ('2', '60000', 'eventType', 'hanging.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'paused.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284920000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":165,"handlerMs":{"8":1,"15":1},"deliveryMs":{"25":1,"27":1}}'),
  ('2', '60000', 'eventType', 'disabled.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'deleted.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'v2.core.account[requirements].updated', '1454284920000', '{"events":1}'),
  ('2', '60000', 'destination', 'limited', '1454284920000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":165,"handlerMs":{"8":1,"15":1},"deliveryMs":{"25":1,"27":1}}'),
  ('2', '60000', 'destination', 'disabled', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'fifo.paid', '1454284920000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '60000', 'eventType', 'keyed.updated', '1454284920000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":24,"handlerMs":{"0":1},"deliveryMs":{"19":1}}'),
  ('2', '60000', 'eventType', 'balance.available', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.published', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":8,"handlerMs":{"7":1},"deliveryMs":{"12":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454285160000', '{"backlog":3,"backlogAgeMs":360927}'),
  ('2', '60000', 'destination', 'paused', '1454285160000', '{"backlog":3,"backlogAgeMs":361348}'),
  ('2', '3600000', 'all', '', '1454284800000', '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":61,"deliveryMsSum":353,"backlog":11,"backlogAgeMs":361382,"handlerMs":{"0":2,"7":4,"8":1,"10":3,"11":1,"13":1,"15":1},"deliveryMs":{"11":1,"12":1,"16":1,"19":1,"20":1,"23":2,"25":1,"27":1}}'),
  ('2', '3600000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":3,"backlogAgeMs":361173,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":24,"backlog":3,"backlogAgeMs":360927,"handlerMs":{"0":1},"deliveryMs":{"19":1}}'),
  ('2', '3600000', 'all', '', '1451606400000', '{"events":1}'),
  ('2', '60000', 'eventType', 'v1.customer.subscription.updated', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":52,"handlerMs":{"0":1},"deliveryMs":{"23":1}}'),
  ('2', '60000', 'destination', 'latest', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":52,"handlerMs":{"0":1},"deliveryMs":{"23":1}}'),
  ('2', '3600000', 'source', 'stripe', '1454284800000', '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":61,"deliveryMsSum":353,"handlerMs":{"0":2,"7":4,"8":1,"10":3,"11":1,"13":1,"15":1},"deliveryMs":{"11":1,"12":1,"16":1,"19":1,"20":1,"23":2,"25":1,"27":1}}'),
  ('2', '3600000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":6,"backlog":1,"backlogAgeMs":361382,"handlerMs":{"11":1}}'),
  ('2', '3600000', 'destination', 'hanging', '1454284800000', '{"backlog":1,"backlogAgeMs":361362}'),
  ('2', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":18,"deliveryMsSum":104,"handlerMs":{"7":1,"10":3},"deliveryMs":{"11":1,"16":1,"20":1,"23":1}}'),
  ('2', '3600000', 'destination', 'well', '1454284800000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":21,"deliveryMsSum":112,"handlerMs":{"7":2,"10":3},"deliveryMs":{"11":1,"12":1,"16":1,"20":1,"23":1}}'),
  ('2', '3600000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":12,"handlerMs":{"7":1,"13":1}}'),
  ('2', '3600000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":12,"handlerMs":{"7":1,"13":1}}'),
  ('2', '3600000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":6,"handlerMs":{"11":1}}'),
  ('2', '3600000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":165,"handlerMs":{"8":1,"15":1},"deliveryMs":{"25":1,"27":1}}'),
  ('2', '3600000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'limited', '1454284800000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":165,"handlerMs":{"8":1,"15":1},"deliveryMs":{"25":1,"27":1}}'),
  ('2', '3600000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":24,"handlerMs":{"0":1},"deliveryMs":{"19":1}}'),
  ('2', '3600000', 'eventType', 'balance.available', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'well.published', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":8,"handlerMs":{"7":1},"deliveryMs":{"12":1}}'),
  ('2', '3600000', 'eventType', 'v1.customer.subscription.updated', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":52,"handlerMs":{"0":1},"deliveryMs":{"23":1}}'),
  ('2', '3600000', 'destination', 'latest', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":52,"handlerMs":{"0":1},"deliveryMs":{"23":1}}'),
  ('2', '60000', 'all', '', '1454285040000', '{"backlog":11,"backlogAgeMs":241357}'),
  ('2', '60000', 'destination', 'retrying', '1454285040000', '{"backlog":1,"backlogAgeMs":241357}'),
  ('2', '60000', 'destination', 'hanging', '1454285040000', '{"backlog":1,"backlogAgeMs":241337}'),
  ('2', '60000', 'destination', 'fifo', '1454285040000', '{"backlog":3,"backlogAgeMs":241148}'),
  ('2', '60000', 'destination', 'keyed', '1454285040000', '{"backlog":3,"backlogAgeMs":240902}'),
  ('2', '60000', 'destination', 'paused', '1454285040000', '{"backlog":3,"backlogAgeMs":241323}'),
  ('2', '60000', 'all', '', '1454285160000', '{"backlog":11,"backlogAgeMs":361382}'),
  ('2', '60000', 'destination', 'retrying', '1454285160000', '{"backlog":1,"backlogAgeMs":361382}'),
  ('2', '60000', 'destination', 'hanging', '1454285160000', '{"backlog":1,"backlogAgeMs":361362}'),
  ('2', '60000', 'destination', 'fifo', '1454285160000', '{"backlog":3,"backlogAgeMs":361173}'),
  ('18', '60000', 'all', '', '1454284920000', '{"events":1}'),
  ('18', '60000', 'source', 'stripe', '1454284920000', '{"events":1}'),
  ('18', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1}'),
  ('18', '3600000', 'source', 'stripe', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'all', '', '1454284800000', '{"events":1}');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  ('6', '2', E'\\x000000faee60fc30513a454b36b65f88e6de275ba0009f9163c86adb51a15ea023c33591c862ca3bdbc1414624cce87e9c3001a52e5667'),
  ('25', '2', E'\\x01000059dd08239bdf5dcba69f3728f8ff3a4af50340d0ba8700ce74dedecf55853e01e88b6a125cb9559151675b94172214f588a714ac4679f6e0505b20a6a37a325cad5acf3f78364a1fa68f421800325cac44944d319eb446a92a');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('probe', 'e9671e21-132a-42b6-bf4a-1dd8388a2202', '1798161778595'),
  ('prune', 'e9671e21-132a-42b6-bf4a-1dd8388a2202', '1798161777987'),
  ('reconcile', 'e9671e21-132a-42b6-bf4a-1dd8388a2202', '1798161779884'),
  ('sync', 'e9671e21-132a-42b6-bf4a-1dd8388a2202', '1798161780177'),
  ('watch', 'e9671e21-132a-42b6-bf4a-1dd8388a2202', '1798161780277');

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
