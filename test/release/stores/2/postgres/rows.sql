delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  ('1', '2', '14', E'{"id":"alert_01man00newfeva63gnyj2s0re5","type":"incident.opened","project":"default","incident":{"id":"inc_01man00nesfeva63gcwcs9wnw5","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.294Z","openedAt":"2016-02-01T00:02:03.765Z","resolvedAt":null,"summary":"\\"dead\\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', '0', NULL, '1454284923765', '1454284923765'),
  ('2', '2', '14', E'{"id":"alert_01man00nexfeva63h5nynj71t8","type":"incident.opened","project":"default","incident":{"id":"inc_01man00nexfeva63gznw4ze2cm","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.542Z","openedAt":"2016-02-01T00:02:03.765Z","resolvedAt":null,"summary":"\\"disabled\\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', '0', NULL, '1454284923765', '1454284923765'),
  ('3', '2', '14', E'{"id":"alert_01man00neyfeva63hgnpdxtahs","type":"incident.opened","project":"default","incident":{"id":"inc_01man00neyfeva63h8t80tfwrc","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:03.560Z","openedAt":"2016-02-01T00:02:03.765Z","resolvedAt":null,"summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454284923765', '1454284923765'),
  ('4', '2', '14', E'{"id":"alert_01man00nezfeva63j7xjc6m20a","type":"incident.opened","project":"default","incident":{"id":"inc_01man00nezfeva63hzavtj9gva","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.196Z","openedAt":"2016-02-01T00:02:03.765Z","resolvedAt":null,"summary":"Every attempt to \\"dead\\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', '0', NULL, '1454284923765', '1454284923765'),
  ('5', '2', '14', E'{"id":"alert_01man00nf0feva63jhmc35dw2p","type":"incident.opened","project":"default","incident":{"id":"inc_01man00nezfeva63jdbbkxkn02","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:02.666Z","openedAt":"2016-02-01T00:02:03.765Z","resolvedAt":null,"summary":"\\"fifo\\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \\"concurrency\\" or \\"rateLimit\\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \\"deliver\\" is running."}}', '0', NULL, '1454284923765', '1454284923765'),
  ('6', '2', '14', E'{"id":"alert_01man00ngpfeva63k1wbx95vyk","type":"incident.resolved","project":"default","incident":{"id":"inc_01man00neyfeva63h8t80tfwrc","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:03.560Z","openedAt":"2016-02-01T00:02:03.765Z","resolvedAt":"2016-02-01T00:06:03.858Z","summary":"\\"stripe\\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', '0', NULL, '1454285163858', '1454285163858');

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  ('1', 'aud_01man00jjwfeva62rd4tr20qw5', '2', '1451606400858', 'startup', 'source.create', 'stripe', NULL, NULL),
  ('2', 'aud_01man00jr6feva62rmj66tfjg5', '2', '1451606401016', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', NULL),
  ('3', 'aud_01man00k65feva62s2v2cnj23b', '2', '1454284801462', 'HOOKLEDGER_API_KEY', 'destination.create', 'well', NULL, NULL),
  ('4', 'aud_01man00k7mfeva62sbzch636pz', '2', '1454284801522', 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', NULL, NULL),
  ('5', 'aud_01man00kakfeva62spveat7amf', '2', '1454284801572', 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', NULL, NULL),
  ('6', 'aud_01man00kbafeva62sshpcw8dyc', '2', '1454284801643', 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', NULL, NULL),
  ('7', 'aud_01man00kbzfeva62t1jt2apw1w', '2', '1454284801659', 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', NULL, NULL),
  ('8', 'aud_01man00kcrfeva62t9rksezeyb', '2', '1454284801690', 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', NULL, NULL),
  ('9', 'aud_01man00kdcfeva62tnyhdnq8mr', '2', '1454284801708', 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', NULL, NULL),
  ('10', 'aud_01man00kdtfeva62txgx5yres6', '2', '1454284801725', 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', NULL, NULL),
  ('11', 'aud_01man00ke8feva62v78qhztysy', '2', '1454284801739', 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', NULL, NULL),
  ('12', 'aud_01man00kemfeva62vdk7bbv89d', '2', '1454284801750', 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', NULL, NULL),
  ('13', 'aud_01man00kf3feva62vkcervjr0e', '2', '1454284801764', 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', NULL),
  ('14', 'aud_01man00kg0feva62vvs1qgqf96', '2', '1454284801788', 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', NULL, NULL),
  ('15', 'aud_01man00khcfeva62w1hh14s2rs', '2', '1454284801836', 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', NULL, NULL),
  ('16', 'aud_01man00kqmfeva62xp4jdbz5ja', '2', '1454284802042', 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01man00khsfeva62wk4314xvjv', 'dlv_01man00kqefeva62xf3mvzqhed', NULL),
  ('17', 'aud_01man00ktefeva62yeqg8h3xf9', '2', '1454284802132', 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', NULL, NULL),
  ('18', 'aud_01man00ky3feva62zcxraq45s1', '2', '1454284802249', 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01man00kvjfeva62z3e4vzm7y3', NULL, NULL),
  ('19', 'aud_01man00m7nfeva633wec0bmzq2', '2', '1454284802535', 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', NULL, NULL),
  ('20', 'aud_01man00mcyfeva635hwtt1xwjj', '2', '1454284802716', 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', NULL),
  ('21', 'aud_01man00mj1feva636zxpvvx709', '2', '1454284802881', 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', NULL),
  ('22', 'aud_01man00mwbfeva639ppww50401', '2', '1454284803217', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man00mw3feva639c1tpw6saf', '1 matched', NULL),
  ('23', 'aud_01man00my9feva63a6gg3wwydy', '2', '1454284803266', 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', NULL),
  ('24', 'aud_01man00mzmfeva63b7f2vtzr22', '2', '1454284803320', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man00mzafeva63as4ks0gm3x', 'read', NULL),
  ('25', 'aud_01man00n00feva63bh81h1ed11', '2', '1454284803333', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man00mzyfeva63b9tqyye3yy', 'admin', NULL),
  ('26', 'aud_01man00n0dfeva63brwyg2ca7g', '2', '1454284803346', 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01man00mzyfeva63b9tqyye3yy', NULL, NULL),
  ('27', 'aud_01man00n12feva63c68asqn00e', '2', '1454284803366', 'HOOKLEDGER_API_KEY', 'project.create', 'acme', NULL, NULL),
  ('28', 'aud_01man00n1bfeva63cm2ms3gzk4', '18', '1454284803376', 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man00n18feva63c9zdkyv5fe', 'admin', NULL),
  ('29', 'aud_01man00n2dfeva63cs5h2qy2m4', '18', '1454284803408', 'key_01man00n18feva63c9zdkyv5fe', 'source.create', 'stripe', NULL, NULL),
  ('30', 'aud_01man00n3zfeva63dev8ennqdz', '2', '1454284803460', 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', NULL, NULL),
  ('31', 'aud_01man00n49feva63dgqp3tjxtx', '2', '1454284803469', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', NULL),
  ('32', 'aud_01man00n4mfeva63e65x3s7b6s', '2', '1454284803483', 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01man00n4jfeva63dr98f052kz', 'stripe', NULL),
  ('33', 'aud_01man00nakfeva63f6fvdnrd9a', '2', '1454284803674', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man00nahfeva63etxg67ee2h', '1 matched', NULL),
  ('34', 'aud_01man00nawfeva63ffw76p1xgq', '2', '1454284803683', 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01man00nahfeva63etxg67ee2h', '0 of 1 done', NULL),
  ('35', 'aud_01man00nbcfeva63fxzrqv8zxj', '2', '1454284803698', 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man00nb9feva63fhc2zwvtkp', '1 matched', NULL),
  ('36', 'aud_01man00ncrfeva63g6rtxb4tc4', '2', '1454284803740', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL),
  ('37', 'aud_01man00nf6feva63jy0hjzp26n', '2', '1454284923818', 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', NULL);

delete from "backlog_tasks";

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('probe', '0', NULL),
  ('revision', '31', NULL);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  ('1', 'dlv_01man00khsfeva62wk4314xvjv', '2', '2', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284801855', '1454284801945', '4', NULL),
  ('2', 'dlv_01man00kqefeva62xf3mvzqhed', '2', '2', 'well', 'delivered', NULL, '200', '1', 'dlv_01man00khsfeva62wk4314xvjv', '0', '1', '0', '1454284802029', '1454284802063', '4', NULL),
  ('3', 'dlv_01man00kr3feva62y5xba1a6mc', '2', '3', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802057', '1454284802067', '4', NULL),
  ('4', 'dlv_01man00kvjfeva62z3e4vzm7y3', '2', '5', 'dead', 'discarded', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802168', '1454284802235', '5', NULL),
  ('5', 'dlv_01man00kyvfeva62zweke9cag5', '2', '6', 'dead', 'failed', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802273', '1454284802294', '5', NULL),
  ('6', 'dlv_01man00kzffeva63095a8bmx8z', '2', '7', 'retrying', 'pending', 'server_error', '500', '1', NULL, '0', '2', '0', '1454284802293', NULL, '6', NULL),
  ('7', 'dlv_01man00m0ffeva630v56m2csmj', '2', '8', 'hanging', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802322', NULL, '7', NULL),
  ('8', 'dlv_01man00m2mfeva631cjmfw8pfj', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802393', NULL, '10', NULL),
  ('9', 'dlv_01man00m2mfeva631kmatcw72y', '2', '9', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '1', '1454284802393', NULL, '10', NULL),
  ('10', 'dlv_01man00m3tfeva6321jk207epp', '2', '10', 'limited', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802432', '1454284802533', '11', NULL),
  ('11', 'dlv_01man00m4efeva632pr3mn5hcv', '2', '11', 'disabled', 'failed', 'destination_disabled', NULL, '1', NULL, '0', '0', '0', '1454284802452', '1454284802542', '12', NULL),
  ('12', 'dlv_01man00m51feva63302fc4yhcd', '2', '12', 'deleted', 'discarded', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802471', '1454284802574', '13', NULL),
  ('13', 'dlv_01man00m5gfeva633mjy524bh0', '2', '13', 'paused', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802486', NULL, '10', NULL),
  ('14', 'dlv_01man00makfeva634fy0mwy3ym', '2', '14', 'fifo', 'pending', 'server_error', '500', '1', NULL, '0', '1', '0', '1454284802648', NULL, '8', NULL),
  ('15', 'dlv_01man00mb4feva634wavvrayd6', '2', '15', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802666', NULL, '8', NULL),
  ('16', 'dlv_01man00mbjfeva6359shzd7qfb', '2', '16', 'fifo', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802679', NULL, '8', NULL),
  ('17', 'dlv_01man00mdxfeva6360fvw98dkv', '2', '17', 'keyed', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284802755', '1454284802780', '9', NULL),
  ('18', 'dlv_01man00mftfeva636grs5e9qab', '2', '18', 'keyed', 'skipped', NULL, NULL, '0', NULL, '1', '0', '0', '1454284802816', '1454284802821', '9', NULL),
  ('19', 'dlv_01man00mjcfeva637cp9bq8aap', '2', '19', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802898', NULL, '9', NULL),
  ('20', 'dlv_01man00mjkfeva637xvfaf2s5a', '2', '20', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802904', NULL, '9', NULL),
  ('21', 'dlv_01man00mjqfeva63895hjr0yq1', '2', '21', 'keyed', 'pending', NULL, NULL, '0', NULL, '0', '0', '0', '1454284802909', NULL, '9', NULL),
  ('22', 'dlv_01man00mv0feva639089sash16', '2', '23', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803173', '1454284803183', '4', NULL),
  ('23', 'dlv_01man00myafeva63ae5esxnmj6', '2', '10', 'limited', 'delivered', NULL, '200', '1', 'dlv_01man00m3tfeva6321jk207epp', '0', '1', '0', '1454284803239', '1454284803295', '11', NULL),
  ('24', 'dlv_01man00n71feva63emzttwg0nr', '2', '25', 'well', 'delivered', NULL, '200', '1', NULL, '0', '1', '0', '1454284803560', '1454284803565', '4', NULL);

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  ('1', '1', '2', '1454284801936', 'http://handler.test/well', '9', '200', NULL, E'\\x', NULL, NULL),
  ('2', '1', '2', '1454284802061', 'http://handler.test/well', '2', '200', NULL, E'\\x', NULL, NULL),
  ('3', '1', '2', '1454284802064', 'http://handler.test/well', '3', '200', NULL, NULL, NULL, NULL),
  ('4', '1', '2', '1454284802193', 'http://handler.test/dead', '3', '500', 'server_error', E'\\x0000001a12490c2f75aec7636fb929a41be359a6c86f4213143df80ed4fd573ad2f1db723ab55b54637b435890e0a9633528322950556622b33c00d9917048adedea96744c7aef310417bc4be13f40c8088452d38c0b164759526643b39b2494fefbd6d57af76567cd036fff87254ee1da6ab95241c87844', NULL, NULL),
  ('5', '1', '2', '1454284802286', 'http://handler.test/dead', '8', '500', 'server_error', E'\\x00000089c2aae0cc709bfa05b84d95a821433aaad04351c0ce007ce24c6dfe61b9fe5655fdc5a69f48ac33712e45c91188b57239f94e6cc062c5427eb05441426d0d6ed43905fdd1d22fef5ab59a608fe55b8bb5cc454e0e7f8a29773fa158904893d39ad0f2e53de6f6c9c2fc8b8273cd099df6dae76d83', NULL, NULL),
  ('6', '1', '2', '1454284802613', 'http://handler.test/retrying', '2', '500', 'server_error', E'\\x000000fc8e81792e8c552402d66cb54f443b7b67903f63ef4bc462b2c3dc690964306869458042e7041571927d9a15ab574bea4b2a1afb24eec6936632a909315132324e90aa8cf036ba728e999a231acf82aa6bf34436f1f67f2c45001ac0f9ba8ef4defabcdfbb5aa2e633a863c883fc521b2972effeb0', NULL, NULL),
  ('10', '1', '2', '1454284802510', 'http://handler.test/limited', '23', '200', NULL, E'\\x', NULL, NULL),
  ('11', '1', '2', '1454284802542', 'http://handler.test/disabled', '0', NULL, 'destination_disabled', E'\\x00000062b8a08a934e27ca61315c66e2e593069865dbbb0d23842dcf9533415ee13ff675d6ed9d51e2a0a58847b11d132ee890e47ba204695430b1876f7b55a507edf0e4eaf22c9765e2efb4deb5c8cdcc043e706b2893e336e9698a35e78ed4067f76b2397b2ce5610d24d4', NULL, NULL),
  ('14', '1', '2', '1454284802695', 'http://handler.test/fifo', '3', '500', 'server_error', E'\\x000000c05032157fdcf6d3123c90fe2740c2aabd0f4739cedfab69dcc613183f6566683129e8fd40cf983d66cfb2bc4dd6883bd358803d10503d0e455c1d77bea2140125b99f2f5d1f3b8848a68018c744eab0bf9c0832b128f4d63c44ff0c404f15685d7100bc2ed69412aa1789b32429583d29d11f54e0', NULL, NULL),
  ('17', '1', '2', '1454284802779', 'http://handler.test/keyed', '1', '200', NULL, E'\\x', NULL, NULL),
  ('22', '1', '2', '1454284803179', 'http://handler.test/well', '4', '200', NULL, E'\\x', NULL, NULL),
  ('23', '1', '2', '1454284803292', 'http://handler.test/limited', '3', '200', NULL, E'\\x', NULL, NULL),
  ('24', '1', '2', '1454284803564', 'http://handler.test/well', '1', '200', NULL, E'\\x', NULL, NULL);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  ('2', '2', E'\\x0100000f42c93aea781c6333f20ad54c79c46d92139fd23a79a265267d6fddd0b899fb9c8280a6a3e5585af9f07b5e7dca9961e6a004fad9f743556a1b078dae5eeb598d9ea793c4bdc5318d6fff07d6d9dfda028dffb62f0dbb3c9dbd24723005a7d514977a161246ca45255ea95cf380565891d0448c699587339b8a1074fc87c051c122e44c2c08bbc47a125226bbe09c3eecc70eb447960abe55da18e36aa82d5e3c146bf239fb'),
  ('4', '2', E'\\x010000f760b9689b3ad96356b6c9e60dea648e159f4eab53fa05b0779f4407e62d5d23a7b9e30b9d1c6bf2757c7b9be9f552610c9713dc29b9c56a039c274ced48355195702052a90397197114625da4c2a0c308caeae518207fc531de308ec1dde38a32258f00d4719fbbee24d96ecc931ee17487bf2ee64458801abdc28da5a91528dc861d4cb1688696737c659e99390c97edfa3c33cf3bb9e81d3d11f98bc971f4'),
  ('5', '2', E'\\x010000999c2a880a2fef366c4c576467e8cf92c19193d5dcf054aafdc427bf4de3b6eb833f8dc7c31a0254469ecfa7a13470e458f37fb0a13e62918fe78bb32a912011e3fb02bac995d182bfca8fb0177c27332eba4b3781b2ddd0ad4cd7823e55dafa77823607347808b303e0bb81b3716d439366ecbd7a0407be3d7df4aff48d03de51c68b11ebbcead7e3f0c7ae'),
  ('6', '2', E'\\x0100008afe22c58fa6b508b604e019b638e846465583708bf0f9b60b1d7fd42206e09eeb367a2c3f054bc8720983eea2793c8b9c0fc4028a8ac391bf19302597c3f9ed896d4754d60dd712a91a9172d9f1cbf22943e29e127d4fcb9ab45e7fdaea575545e957d407f3116d923ab9887c61523ab41a1a1becd62d5106ee9db1c372dfe552246a353dcb3698a030'),
  ('7', '2', E'\\x010000c4e54bd9d98c8240821acb78051a69b40b1da660935ef1f1982ad74f118738c1f1ca17fa3b6f2f9fc546e1ec6b4e1e730a6a3975c17a8beededf14356bf3f96805eff90889c1556d046937ad1707eff070e54eab736ce8e8295aa9bbdcf8cdaebd4480a0044b40df579f43d6e015568f7b8bf9da2126bb9925c468d529a95fd331458cac216cd161f6882935dd'),
  ('8', '2', E'\\x01000078a12cfd9e12591311dcee80278b063f9862e94c27fabb6723f52fc89061132190416ba98c3a18b67773ca32dc2fe4edbb2494f27e1ad4d851477da3e1f971680a7f3888a9788915311905ac82230b4e46349ef9cd5cced1ceed1e21f492ea2cef9c14d0a48928bdafca95495f5b0d2ffc7bf2948f33abd31e05c3bba5d0a581f832a3800d7355547a03cb00'),
  ('9', '2', E'\\x01000093120e193e9c6e3a14faf47a2131b2c0dd907c105ba11fa21a150b58bdc101d298a90b420d74287e1dea5c25263e61076cba4553919c362e65bd56cacfd30b6616f9feb84bd589371bc413db2e12f2811ca25b74d847337806e0c0994658a8025f2e5028335a3754765413f229b8ed19a809376e12a1479acb6832a302cac54d2c93736c9d38935d48'),
  ('10', '2', E'\\x010000273ee11a78ede4b9d076a40f0bda860483168a4a2314dfb50aac59aab53976558c41562f70cd0b3c368306e7393904ac3afb59a3e45082b040851440b9da7441dd8986cb69d9d27e7bd02f08810f8af9841063a3a4ace5c39b95ff81b6b92bf8ba8f3a509f31a9898ef0327a07521676ae48bb3cce4e87e6322f031821e328748399b77057ea2bc632f18abab0'),
  ('11', '2', E'\\x0100000976430aa0f51acd92ff730e8c7c59fb21a3b6084d83c2e865f80567bc6cb4760fa71a1ba9b564cf9671fd579177f8e87318dcff41d75bae0c27c811b28c46cbb866a6fbe9d13387158ae7edea3cbf0b93354d9641fe4254c1e2fc9fc667b9966599e7e3f5b32cd27ade1963c6dcbc636d5f820e0f4759056c8c260f95fef1b7917c7c5f91b96ba0d1'),
  ('12', '2', E'\\x010000c9ce61832124036ef19f9e8f26dcc4b599c52455901bb3726b126d6053388874eef39a037c5182e2990ba0e0dbab1b7741c528c38f640864c472cb67fcd0447520df2571369000e6bf858dcf0045f126b66b0c17eed5e4537c9fa0ac8c62edcda312b7b58ff63e9b28860e88b9bf17b46c64c10bdabb241be2e22bc451d97f11a50b914f30ff00f5d1fc280e'),
  ('13', '2', E'\\x01000045817f845707d06012e8e25c317796983994e2102cd33fdaa1c5b0e5c2bd833f7c6e84260063cb2d075e042aa089155f13566df89bf87128272c976122e801dca710f6b7817c8dc2724436b6f9bc79baf035e2efae3bfb1a771dd26db8a88c8207832c46c38bb364dd34a4466756975bafc62bd4acc4e52d1090f84e5809a569ffff05e28716d000d3206bd7d559e37dab3584fb050b62162e16d37d8d0560bd8a8dd8ccfe058ecefb8615e6e39bd60d981835d543c99872'),
  ('14', '2', E'\\x0100000fe3a8d4296a18158bb238c085588a5f85f800520b31572452ae40fbb9402646378e7760910e90fa55a6c2aea38524ce91c87b5feeffa1e81f35f7cb1643a7151eb8350e6aee6ad63dd16d63b861ed8fbbc84ff2e18be7bbbcfff9835f4c02bfe965cdd76e4132caca319fc680870e644913809f1b10365fe20dc4417feeffe3007faa2d0db02842a676f0e816'),
  ('15', '2', E'\\x01000045cf9030451fa3eb76089e70ad247733014c313468bbfbaeb668e2b71695582913932c314d1f5259d5f857c53bd57a626c00dd022c7fedef9ba680244104d753308f44a3cda4941e9318752050a04e49deae25503f85e0bb3e3e791c6bcb910766b1a5583587642eb98fd9e66011965455d8bef6f6f4d680bf2715adbd0cc0ed2c9b0589cb712d121ba56699d7'),
  ('16', '2', E'\\x010000c6e80cfebb3e91eec04b4eb09888bbef80e45eaa028faafb4368105395123db91c656936d91059707b05246803453080a1cd6d5a5ec42eb740b08d365c3882c433c53977b25131943fed3ecacc75d8ce6b9b3786c77b03de9ef6b2faf52cfdfe5e059b4bf6c5936718b53c0d102e8f58d8cfbc582fab1ff44b91ffdf889a3823cbbe2403921ece5cd2f123bb93'),
  ('17', '2', E'\\x0100002fa9efadf1346cfde2a660720f5551df7b58be893c368ec55d7af31c4e81c9a4b96131e9ec65c65a30305eacbec44ada4cabe4cd3cd8e7550abd33f4d0c549e4d7f5716a321237972c7af550f762490a2824868c6eb196b276c6be793e9f7a85d0a97bf2c2634ad973c6f822edac390fc4321d3388f87d1b8f98ea6706c30634332bde67e9397b347e53384d1ae2291656'),
  ('18', '2', E'\\x0100003840e84fc9264adec06c29e941d3f9c7ac3941ed3a2b1e3c49770f6ad7f4ef40bd9f2acb1869a8eed7b23f88dd3af44608d1599ce0e35a6145a560621386c0aeec1574908eeeea2cb09c22956b43d5e309e77893115b59f0d93f8267f178ac85dc503d4efe9fb28cf45bc343e70a3c5f9c8d384fc5e5cfe1c20948a352e923a550534ab179a94c50c05866bbd535129d80'),
  ('19', '2', E'\\x0100002f89aa0cb04ed2b3b02764f7ae2dcdbca0ded1f13ecba6ecd8670939e361bddd270fdc09be9a402b1dfcb5ad8b9817d5909fa090871d10e38421a3c8f283b1e58a5b2ebe079851f488c4642cdd5bb615642f929fad92f6f786168eb6e4dbb632a38f95f4ca999f2c97cc447157419c32330c2fc5a8bc1a2492da4f2f624d368264abb4d2ba902649163c1d62366e90'),
  ('20', '2', E'\\x010000f2b7a192ada34999f6591953b397bde39a31193e3270fae7a5d829a2d849e5376d4891045d471cf765e10496878b48817c6e645a349c1a5f946a0c7e88d0a58e074157d6a7c81dbc7a0dbabd4e2998a9d8a4ecd1b6a3fff07b34fda22a20d9b3046972fc80fd13872845cd6a7eaae5216ca9407ce98d28f52c68c06d2bc15a1240f5c6785821c30d4c14c98ba30c41'),
  ('21', '2', E'\\x01000035f19847e6e7befe702bdb24cc681a036aee1f53a13533b22d835dcd5ca6aa047fc4dce928f2c3a541d07c9d5a23866debfe79857ff102527ec71956a77ca7aac66aa58c711f07d51c7c9530c7d978b5d4466f1c21c2c5a24b29347f7b2fdf5fa1229c95b641981aa9cf13290f435d2c2702f3d4c8e0978836488be453ea89118b980a06c255e57e98f50e3748452ae9022784'),
  ('22', '2', E'\\x010000a830753417545ee42d6b348ac1865a645d4966bd26377add797432e17dfb7195da67303bdb5b7bba8430d35c167bf1a267446f9c1fb8ef715b359cd8c743c2e5a0bbbab0034868a9bf5bc4bfe63431c761399f1100c6ac3c81a8d354913263d510f10ec01e36aaf07310d5f557ce0e88ea0f08b34a'),
  ('23', '2', E'\\x010000e36a93576a66c60470c5a78b59ccd0be5486d9df42de6bc3d9b24cf54bcd588fa0479eb0497daaee29acacd42971ad2f7746d414e6f2cc376f9e559ce684ad8567365bfd533f07499e6883b49ba70c5979330f61a8ee5fd699b8d42348d09de3ccaea133bfeda2060bb017b3a4d317267c18292f08d5eb5bb380c8dc63'),
  ('24', '18', E'\\x010000a2d327498e39a99da634a806943177e83e19da2e9c0411c1ab16bf9fe9dfe9cc83ef4f964ddda023621d5549616db739e23ceb91e4f876b699a3054d7ba8b34e21f7478df87a55de59d1ced48b4a410f9991edeee87b7ad654762e7b085ca82c9c142a938eb59b4d2a5ed6762e44d0f41e5718c59eab9e18965cb472c9e99929896f5921fac4e0e79561f2e42779b3288a098671418afce71ec2c62d7f38ec76147683cab71d'),
  ('25', '2', E'\\x010000593c227b0a77573f892d82093854c2b4670196703874176a6fe2accd8f28e68f399464efd5dd5640f24021b30c5ab9f9eb92c995d8675cbd7b98c681dc34056381a00a708a325633e23308dd50f7c73a674cc2d07e405658939beb8be85ec0987c0792e256ee');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  ('2', 'ev_01man00khsfeva62wc1ap5jqgt', '2', 'stripe', 'received', '1454284801855', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '17', NULL, NULL, NULL, '0', '1', '1', NULL, NULL, NULL, '0'),
  ('3', 'ev_01man00kr3feva62xy1shjrqxt', '2', 'stripe', 'received', '1454284802057', 'stripe', 'well.paid', 'evt_erased', '1', '2026-12-16.endive', '1454284801000', 'pi_3', 'cus_erased', NULL, '0', 'req_3', NULL, 'snapshot', NULL, '368', '17', NULL, NULL, NULL, '1', '0', '0', NULL, NULL, NULL, '0'),
  ('4', 'ev_01man00kv3feva62ykjk32askp', '2', 'stripe', 'received', '1454284802153', 'stripe', 'nobody.cares', 'evt_unmatched', '1', '2026-12-16.endive', '1454284801000', 'pi_4', 'cus_1', 'acct_1', '0', 'req_4', NULL, 'snapshot', NULL, '392', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('5', 'ev_01man00kvjfeva62yzpt8af1vr', '2', 'stripe', 'received', '1454284802168', 'stripe', 'dead.paid', 'evt_discarded', '1', '2026-12-16.endive', '1454284801000', 'pi_5', 'cus_1', NULL, '0', 'req_5', NULL, 'snapshot', NULL, '366', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('6', 'ev_01man00kyvfeva62zqq22rgnkq', '2', 'stripe', 'received', '1454284802273', 'stripe', 'dead.paid', 'evt_dead', '1', '2026-12-16.endive', '1454284801000', 'pi_6', 'cus_1', NULL, '0', 'req_6', NULL, 'snapshot', NULL, '361', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('7', 'ev_01man00kzffeva6304tdxtsgx8', '2', 'stripe', 'received', '1454284802293', 'stripe', 'retrying.paid', 'evt_retrying', '1', '2026-12-16.endive', '1454284801000', 'pi_7', 'cus_1', NULL, '0', 'req_7', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('8', 'ev_01man00m0cfeva630p0vhshzzt', '2', 'stripe', 'received', '1454284802322', 'stripe', 'hanging.paid', 'evt_hanging', '1', '2026-12-16.endive', '1454284801000', 'pi_8', 'cus_1', NULL, '0', 'req_8', NULL, 'snapshot', NULL, '367', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('9', 'ev_01man00m2kfeva6315bhb8wg8t', '2', 'stripe', 'received', '1454284802393', 'stripe', 'paused.paid', 'evt_paused', '1', '2026-12-16.endive', '1454284801000', 'pi_9', 'cus_1', NULL, '0', 'req_9', NULL, 'snapshot', NULL, '365', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('10', 'ev_01man00m3tfeva631vs63j6srm', '2', 'stripe', 'received', '1454284802432', 'stripe', 'limited.paid', 'evt_limited', '1', '2026-12-16.endive', '1454284801000', 'pi_10', 'cus_1', NULL, '0', 'req_10', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('11', 'ev_01man00m4efeva632aa490wzq7', '2', 'stripe', 'received', '1454284802452', 'stripe', 'disabled.paid', 'evt_disabled', '1', '2026-12-16.endive', '1454284801000', 'pi_11', 'cus_1', NULL, '0', 'req_11', NULL, 'snapshot', NULL, '371', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('12', 'ev_01man00m51feva632yvcpcvgxh', '2', 'stripe', 'received', '1454284802471', 'stripe', 'deleted.paid', 'evt_deleted', '1', '2026-12-16.endive', '1454284801000', 'pi_12', 'cus_1', NULL, '0', 'req_12', NULL, 'snapshot', NULL, '369', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('13', 'ev_01man00m5gfeva633ethjzd02f', '2', 'stripe', 'received', '1454284802486', 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', '1', NULL, '1790000000123', 'acct_1', NULL, NULL, '0', NULL, NULL, 'thin', NULL, '280', '17', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('14', 'ev_01man00majfeva6342qzmj4t0e', '2', 'stripe', 'received', '1454284802648', 'stripe', 'fifo.paid', 'evt_fifo_1', '1', '2026-12-16.endive', '1454284801000', 'pi_14', 'cus_1', NULL, '0', 'req_14', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('15', 'ev_01man00mb4feva634m8g9254pe', '2', 'stripe', 'received', '1454284802666', 'stripe', 'fifo.paid', 'evt_fifo_2', '1', '2026-12-16.endive', '1454284801000', 'pi_15', 'cus_1', NULL, '0', 'req_15', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('16', 'ev_01man00mbhfeva63525vmnr0dk', '2', 'stripe', 'received', '1454284802679', 'stripe', 'fifo.paid', 'evt_fifo_3', '1', '2026-12-16.endive', '1454284801000', 'pi_16', 'cus_1', NULL, '0', 'req_16', NULL, 'snapshot', NULL, '365', '18', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('17', 'ev_01man00mdxfeva635rdjys0vc3', '2', 'stripe', 'received', '1454284802755', 'stripe', 'keyed.updated', 'evt_keyed_new', '1', '2026-12-16.endive', '1454284811000', 'sub_1', 'cus_1', NULL, '0', 'req_17', NULL, 'snapshot', NULL, '372', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('18', 'ev_01man00mftfeva636dsnbz0z75', '2', 'stripe', 'received', '1454284802816', 'stripe', 'keyed.updated', 'evt_keyed_stale', '1', '2026-12-16.endive', '1454284801000', 'sub_1', 'cus_1', NULL, '0', 'req_18', NULL, 'snapshot', NULL, '374', '19', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('19', 'ev_01man00mjcfeva6375r5ggtbr1', '2', 'stripe', 'received', '1454284802898', 'stripe', 'keyed.updated', 'evt_keyed_2', '1', '2026-12-16.endive', '1454284831000', 'sub_1', 'cus_1', NULL, '0', 'req_19', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('20', 'ev_01man00mjjfeva637n5hagmyd4', '2', 'stripe', 'received', '1454284802904', 'stripe', 'keyed.updated', 'evt_keyed_1', '1', '2026-12-16.endive', '1454284821000', 'sub_1', 'cus_1', NULL, '0', 'req_20', NULL, 'snapshot', NULL, '370', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('21', 'ev_01man00mjqfeva638043cw083p', '2', 'stripe', 'received', '1454284802909', 'stripe', 'keyed.updated', 'evt_keyed_late', '1', '2026-12-16.endive', '1454284806000', 'sub_1', 'cus_1', NULL, '0', 'req_21', NULL, 'snapshot', NULL, '373', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('22', 'ev_01man00mt5feva638jc4gp58f6', '2', 'stripe', 'triggered', '1454284803147', 'stripe', 'balance.available', 'evt_4wlnnfk8q8GbyHudAu24CJeL', '0', '2026-12-16.endive', '1454284803000', NULL, NULL, NULL, '0', NULL, NULL, 'snapshot', NULL, '357', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('23', 'ev_01man00mtzfeva638xaa3dha27', '2', 'stripe', 'published', '1454284803173', 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', '0', NULL, '1454284803000', 'ord_1', NULL, NULL, '0', NULL, 'frozen', 'snapshot', NULL, '320', '20', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('24', 'ev_01man00n2rfeva63d2ddzx5q28', '18', 'stripe', 'received', '1454284803423', 'stripe', 'well.paid', 'evt_well', '1', '2026-12-16.endive', '1454284801000', 'pi_2', 'cus_1', NULL, '0', 'req_2', NULL, 'snapshot', NULL, '398', '27', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0'),
  ('25', 'ev_01man00n71feva63ed7a5g1pk2', '2', 'stripe', 'recovered', '1454284803560', 'stripe', 'well.paid', 'evt_recovered', '1', '2026-12-16.endive', '1454284203000', 'pi_23', 'cus_1', NULL, '0', 'req_23', NULL, 'snapshot', NULL, '368', '29', NULL, NULL, NULL, '0', '0', '0', NULL, NULL, NULL, '0');

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries") values
  ('5', '2', '1454284802196', '[4,5]'),
  ('6', '2', '1454284802616', '[6]'),
  ('8', '2', '1454284802698', '[14]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  ('2', 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01man00mxkfeva639tkjjt9wxz', E'\\xb25e4329a9b0bde64b5f705319b59df3a0626fab5838504d85ccb8356b67035546010e89134b0f43c318f2bdff38609765bba68cd284f8717f9f1ea3d6a7986ed9fb0a5e3da433292810a4264365e3d423df3dabcf36495557f78d46d6a08ba9723ee01e62c6b9226b3a7e91fd7c33c7c92dff589b2745da164cef5e04bef0a83d0ae262b41f8f28f5b8c2e137e7c3e9bcf0568522cc3194a9e290f5a253b29a5281cf315ca2068e73f67b9b851c8b7528e7df976823534286645b98feedea0a0f73105874bfbf37e1d90d9ceae89bb518ac7ecf094f52f43e2d94072d2f8428974dc7c1fefa054ef9e9812e167e2b2fde79ca8b36f2c2475bf913328bf1594763115a8cc9f0ec524223917b3638f47352faff82c221edd345877c889ee4f3abca2b47bd8285320286008ce1acc41cacc63a2e628e4da6fc28fbc400786e85bfccaf9f0d', '1454284863257', '1454371203257');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  ('1', 'inc_01man00nesfeva63gcwcs9wnw5', '2', 'dead_letters', 'dead', 'destination', '0', '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', '1454284802294', '1454284923765', NULL, NULL, NULL),
  ('2', 'inc_01man00nexfeva63gznw4ze2cm', '2', 'dead_letters', 'disabled', 'destination', '0', '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', '1454284802542', '1454284923765', NULL, NULL, NULL),
  ('3', 'inc_01man00neyfeva63h8t80tfwrc', '2', 'source_silent', 'stripe', 'source', '0', '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', '1454284803560', '1454284923765', '1454285043835', '1454285163858', NULL),
  ('4', 'inc_01man00nezfeva63hzavtj9gva', '2', 'destination_failing', 'dead', 'destination', '0', 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', '1454284802196', '1454284923765', NULL, NULL, NULL),
  ('5', 'inc_01man00nezfeva63jdbbkxkn02', '2', 'backlog', 'fifo', 'destination', '0', '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', '1454284802666', '1454284923765', NULL, NULL, NULL);

delete from "job_rows";

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  ('4', 'well', '0', '2', '[2]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  ('1', 'job_01man00mw3feva639c1tpw6saf', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', '1', '1', '0', '1', NULL, NULL, '1454284803194', '1454284803239'),
  ('2', 'job_01man00n4jfeva63dr98f052kz', '2', 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:03.477Z","dryRun":false}', NULL, 'done', '1', '1', '0', '0', '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', NULL, '1454284803480', '1454284803605'),
  ('3', 'job_01man00nahfeva63etxg67ee2h', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'cancelled', '1', '0', '0', '0', NULL, NULL, '1454284803667', '1454284803680'),
  ('4', 'job_01man00nb9feva63fhc2zwvtkp', '2', 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', NULL, 'running', '1', '0', '0', '0', NULL, NULL, '1454284803687', NULL);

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
  ('2', '1798148487553', '0', '0', NULL, NULL);

delete from "plain_attempts";

delete from "plain_bodies";

delete from "plain_outputs";

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  ('1', '2', '15', '1454284801857', '{"at":"2016-02-01T00:00:01.857Z","durationMs":25,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "quarantine";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "receipt", "lease_expires_at") values
  ('6', '2', '6', 'ready', '1454288402615', NULL, '1', '1', '1454288402613', NULL, NULL, '1000', '0', '0', NULL, '4', '1454284802371', '0', NULL, '1', NULL, NULL),
  ('7', '2', '7', 'ready', '1454284802322', '2', '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '5', '1454284802429', '0', NULL, '0', NULL, NULL),
  ('8', '2', '10', 'ready', '1454284802393', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('9', '2', '10', 'ready', '1454284802393', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('13', '2', '10', 'ready', '1454284802486', NULL, '0', '0', NULL, NULL, NULL, '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('14', '2', '8', 'ready', '1454288402698', NULL, '1', '1', '1454288402695', '', '0', '1000', '0', '0', NULL, '9', '1454284802675', '0', NULL, '1', NULL, NULL),
  ('15', '2', '8', 'waiting', '1454284802666', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('16', '2', '8', 'waiting', '1454284802679', NULL, '0', '0', NULL, '', '0', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('19', '2', '9', 'ready', '1454284802898', NULL, '0', '0', NULL, 'sub_1', '1454284831000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('20', '2', '9', 'ready', '1454284802904', NULL, '0', '0', NULL, 'sub_1', '1454284821000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL),
  ('21', '2', '9', 'ready', '1454284802909', NULL, '0', '0', NULL, 'sub_1', '1454284806000', '1000', '0', '0', NULL, '0', NULL, '0', NULL, '0', NULL, NULL);

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  ('1', 'rej_01man00mz6feva63ahtzadeb7p', '2', '1454284803308', 'stripe', 'stripe', '400', 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', NULL, '0');

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  ('1', '0', 'data-keys', 'data-keys', '1', E'\\x8f246a65b6e4c74eca88b7bf965c8131addc08ff07d3832cdac1236895b5d11feed0bfe8a59a3dd66fbb0335f258c867fe9574be123968b807ee9fd6cc1954d378ad3ff66a3c3eae033fcd1673ee03c80b379d01025c383a48c814e75f3aa73c99889c26bcbf783a18fd8100f277cef9300c54d0b1f650ae0b180680659bd26cf62c33e43cab2934d38ed2bfe077809cf418059812f2002817ab0eacb9871fa8eaaa5a630ca3774d52621a5803', '1798148475443', '1798148475443'),
  ('2', '0', 'project', 'default', '2', E'\\x8f246a65b6e4c74e01cc1fa9114dd99e668d8167f06581b909233836073afe1cf0f713fbbb6df7f1dc9aba72029c8bcec5c451f9a6837bae3d6a7c259f83ec0d87e6', '1451606400847', '1451606400847'),
  ('3', '2', 'source', 'stripe', '31', E'\\x8f246a65b6e4c74ec82f399a7ce42be127f5f97a8209cb664d0133d57d9e3b333e2b3e8f515afc6d7d869d8a8667e74e1b7cb3c009047cd6b8a2ca1a689fd85534ceb07ba33a7ee667f3dbfba09b42d1b9d6a41c058337bf16262b529ab36b378f0607a1641dc03744b3655c1f7f3f94fd744e2c768015c83933468e7698367c76b0a5b838036112a5876ad5f4e80eb9b0c6d9e58af358995211405d37a2bc8f5e84a59eada0b0ca84c52d7592ea1cfef02993e0d2d2fbd09b65c51098e1b200c582d9d4a671de1a3ddf5edf98fcc6a92dd7d181550324480f09b87b6c5a18d3e4ef208f4be20bc0e9f8fa2ba27fdd3aa758d52a9089db997688b4dc85810bb600227c1e2e9c63f547fe5786836c885bc8ddf95a4185086c48c14502a39eaf3c0e6082d8838849b1cd31405ce89d9e8a1481335d7a1f7a0f5e0932bb209942e52a03e1e6ac7fe0b5e0ba64d80c5b9b41d1120ff87599079d4e8678c3651f0ce158aa143ea23e1ddf80871a226176e2423bee2ab68dade67197ef0a0290ff2e427cb65e7b2969c9ec8399a9c260f8c4b3e99f9d036a41791b5f4784454bfb191f848db96e496e8926b8c0921eb7a1ac22cbf20b2637d68323d159f4113cc4c83d9c5f6eb560c8', '1451606400858', '1454284923818'),
  ('4', '2', 'destination', 'well', '21', E'\\x8f246a65b6e4c74e6133e5db4a777ae35f73775cb60724d1d42583aa86cf61e2f61eef6592b29d31c201f100bbde8a64292219cdeeec342f0d84d457c14d584154a82af8bcc099c8bf394800a1792c8104e9caab812fec831cd0fb0d00f25134a7021497aa574f7cb0c3b2e5d12191d634953d810efce5bb7138098f4297b82d2509c23600a0b1e1315412e7153c6f1b685616842744f3faed5c9f5c9d61e0621058b7468cc90266482227501b0b30047986fdfb36d2353d1fbf700c54ee9351a433117ce27ff09752914217272110182c02756bba6a4b28e301c8533e15d7241a1aac7bfcbcd71e88dccf009a5abbc88bd0a04c12fda28d23e2f3aa9faf1b61559d6df03f1c17f0efe9f7bb54e719494715129300db8161a55e6291d286748601cbd60629249d05b0b673b574dc19448bf9d2f7aec6208a3aa9ae894938dd138729056df52178c4c8975639c73b8a5579f2cddd6dc2a08f9165ee6ece58f0fd244e431e101ba5ec739d2531189aa0bf2e8997b9de025e41bdd30713b80bae5bdf57c5e3ef792083b99407a9ffead8b1c41f822cbfa3af371f488e9410fe6b5f3b4974c437930c817357eae9d43fbbb254ee28a4af0e7f81137138123bb132ae6d7f2a9f5f11e0db4af41e3ca8e09fd2641c5a92a247f301a9991e93d9dcd18af915d8565f6b0162cef6a3056971952c5630dcd3ae39717bb7bb3ee42ceed6ce418c9b1e8b2547ac5e8e1584569ca6d2c950b73be2b9e020ce1d7a06924a22fbe02d1a8dd1c5fca010ffefd6e76e1e070ecf51bd89e5193d258a63de123cbb55d0edf8746f16d5d92da40d20cae062a802f6d9105fba875b24e95a2b2f86597bb4372105dfcbfac27bf6ffed48a886232d98da08832b3d5db87ef25091c7a6184bb00e0e81bc7df994776ed39de94e5bd6d3', '1454284801462', '1454284803266'),
  ('5', '2', 'destination', 'dead', '6', E'\\x8f246a65b6e4c74e3f5d404a973244b923835ec5f195831f980c20bef3ac8eddf2fca151c6a855c74d7652c950e4a114bc4a4815b3fa87f94bdcafea5f7b84dc2a5753d0e1fdb3a90b107ba0119b8651366a725d0931e274927880be61cc99c4c2b584fb6b23f5fa4b035f238f367e39353ad04b10d40228bcc33d1094277421e1558b0a14ff0c7e1554b8908cb8f24de969f56522154f62e334dbe0a423f64acd296d895faac66d35ab0e8bf814a9a8230d94313b7f0082354ba1f7dc9b080a1938c06ed3e2f7c6c9c2c10bb35cf0d476d854bf66b865a8951cf851eefb0464eaf5955050bed40c80aa0b168baea3722c993aa0a60f1cf82c14005127c2dc3ee9d349aaf89f92807411163d028d526707e14babe916f1e1ceee65b8e89e554c1e6b18ae0532c47dd5b1c262f9d2ad7dae823dc065aa289fdd100e227c77e210642762228aa5986e3c16887afed2800bb8c11cd91b97c9a79d06f0aeaad7bf86e2ddf099c132853674c7dc6d5331ec27f8e30b227e8df7a768ea34d92a2542e8c53cf6d786a926024ed5795e5a86eb42dafb171626a0cd4b867b105782cad1e79c9a1e2c0a70bd801bc07fdbe85c9eccbe92ee772436ac17a26f4da947cbf8dfe021a552d1f1189aba2d716197db63c95181ff9477779646bf6067d9fd281c186e4395ccc6876df7d1d5bc5a1408c60e2023793217c0b786549b5b89bad12df47453ce59e7f573653bfc4ef0dc60f21caeb6a1678552a12c15902ca02c9da300f9897da1231b1d37f79f2c967d23effc73017b78d364ab2e60e62196e63086d2d858bc25f988a8cb12f037454b8cfb1755d36e3255cfe7893a47f82284ce2c9823a9433fe3396cba3088f0e3349d61599ccbbad4f0832624ef71bff6ce725aa46263e81ac1', '1454284801522', '1454284801522'),
  ('6', '2', 'destination', 'retrying', '19', E'\\x8f246a65b6e4c74eec56ab1362f6a4c958ca85ae43268951881505db23a71e6c7f41b688f79e1f5d4fa44cd4eff9376551cbeec54c003fb844301af9abbb08e4850504c939efd1c70495219d0a8235e8f7a127eb152d2cfbe89e4c7e09dbdd4c9672c9709bed349115157172ed0110242de3b2fbcf464efc6b8423921bf6740d1a58c51f06e2fb2294f4149d6ca81a309dea5a352ec0fc322f26f58c354933fd4c1d44849a8c80545880caecc63d2ccb5ebdf49c166c5391256712f7143aef58e8471bda9827eadf37aa0710dbf90a48b0c3d773d8cc93c624992da986c13e639bb35585bd751067c7a74d8be4dd67c2c6d86dbec81f1db1eea08dea885ce92a05a1a10d8e744c40da55c7edc9eb075dea7cf4cd4f67ea657fe5edd6e38a7519d4cbb08b9489bcd99ba2596ee105e96bdcf67f24e3eef5c03c96d6de21ec9715c198218bba377419db85f6260e51ee4db3c39452f2f8ab63acc527b58be303fbc5628a3bc81f559aa6de30282b47f0da2738e7f4fdc961a39d767ad116ee4de50dcd52166f359edb5e4a1356e87e64f738437a42b97e5bf8e293fce1ac2092aa746a7fcd00698f21eabc926804e5c7550011c5024e1c75ba986e96ea67218fdda6d3cb7547ec44eb4d55877e7d6bf445094ba783d9b41ed7be8f7f1b6e2b4f0ba35ae9d8341c478cabf84ca2515a2a44f3d611d2728df6cfe059f8ddf9cb14f60714df071513ceb32b74869f3ce6c7d92da64ca06c25b72599999efde14eb41b414b39ce07a1311d868e03634ec86159305ac34b41d404504ff35024d406ab5229dd92383bda14008a229a38aff6e2e4e3dacfa0884401b14637108e383057314f71f50e52204957a605f32211943a52de595b8a58ad6c6ccaec19635ed0e00ed426eb199126d5c500154edb7223f93423d3018a6784caec496765cf2093619b92f1e0d3dca29c22664ad2049bc5fed98a3fbe13b75201', '1454284801572', '1454284802716'),
  ('7', '2', 'destination', 'hanging', '8', E'\\x8f246a65b6e4c74e53e1a4376ebdf41adc5c138e8744f3c5419fa32fd2040fa50839369eb7c730468be2653e7e4e6bda9cda47ee87839055a4ecec6e3abea94705538a904ddc7b4a782ab51c720bca32a09851492b279e1095c68ae949d215be3eb38d8bdb9648f2a73a012e7c6441e5216ae441d102eb2a81926a40065e7afe6f8ce1ab096d335384de6f94e1f19248084f70403b611a75187ac1f762581eb0f77d8891ed56adf51b8d9715281b9423c84802507efdafe88fac67352bce25b8d8a363ac8d0eb2516a417869093d810b825c8e7cf07bd1f21cab53908fbdb4828784f9934a8c94a132c6ed6f3c675e625ade0880a8222eecf5d275f0ccde473e14000c5d2c933b64cc04c7bdd7c3c00029ec5e59bee3571475f1c81895f3f77c218ed0e25b74026302217ee88942f4f0b08bc485a9296fa0df26d599a346717d0983a1a337e177e54fdc48e92c2605ed720ac68e760c5eb75aab6152e6df94fefb68cb0a8655a9416aaa068b9da638f82e5daa96de08833e8a5a8d0b85fd610f3ccc9f48a1395756046af2faabe7909991070de191b1d42c59ed06f68025d24e4612edd433a5f90472dc4febcf997ef86b63e69bc2cb0b2fbfdbc087ecff514428fe95ce7fba7abaf3cff3c732a224f33af777cd311c3594530cfaea15b1603e2820ad5a22152e8b0cc6b9ba3035f0f845513cae08abcaeaa6780155fa6a8890c1b0ec07ea227e7f6a8deb5dab6dff80ecd3c586d11fe4969fd693260d9430678635b1a57f3473c76da183e60673ed67012b609eba093c540e507cbc717751c5ee333800301b832eaa44ddf5a9d943183dbe49a33011c6f59024a6f923f5f8db5984ca465311f1c7ba394ff8a0c30e5d036f16aaf048a99abfaf18e46521a3faee99dfb5a3c044802704e659189bc1', '1454284801643', '1454284801643'),
  ('8', '2', 'destination', 'fifo', '9', E'\\x8f246a65b6e4c74ec3b38b7e82983f7916bf894b412070b0dbb800aca2636f75ae4f5b785d147a63d173c81cfca2f861c1d02f8d5e81b27f969924f146d9426a34159a415ed24dbb88c38294889038e81f21a81ee2f80670d4ff0500680703582bbe6949a0c040173b60737a74b459cd638927507b48672b2a2e5abb70887b7e6b483deb462b972ef8056e107a8456113fa8d5fec3073b8db81afb5d09c32f80bd6bc1ced07f0c00992ff1ecdc08e561720a27b982b471c434f2184de052e886374a48c9c5388b1107d181ad10f1af52cfe89c7cbef70ca3a48f8544ce6384883dcbbe02acfa57aa10d6fa56382f0b365b94e166236eb07a5cf9bb48b6b8d91115ee873a9a5e951798285753f81ea1a991059718547ee237469bc515bd55bd439d141e4daa36f60cecc3935caae3f308ad21aeff94a5fca29aadef76c4b38758fd37b56beb74b33898d3acbdc6501cd8171c198560c322b1ed283c775b981e796f0fb37ca1d340d05bfb12acc10ab851438769816fcb909cd2c2e51bacd3b9eb6d7f82c5a4423fa6183efcda2faff53338cdcf6a05dab0b85c44ab0af97996dbb5d469a007c9c67329a1a9dc0ef5b8899804fd3209d8de9f5faaa89db56b905f85f96dec0bea438ebfd249f6d05fc4ee29467e25297cc62f5fb69013957e636372a0120d5163674212ccd6a69d5ef227fc7c1ab87a4f8740f12343f145f9b4c0706d5e281b839e7f9bb11fa1a903838105ce82ac3a17e4b2e6902552a5bdce6eac43fb09395df147250c61117baaf3a9a5f79f33e46ad1a0191be50289497bf9cbddf9eabc16dfe7334578fb1118ad6c995c295ba9239e7a1cfc7380d76c48c0b093e07c43e984d239e116ecd733e9b6aac3f6a06b0d3bff77505d5c8e63a65b37440d20d81b3bf5dc0d834fcc4997ff6edace95102eab4d84972a919d', '1454284801659', '1454284801659'),
  ('9', '2', 'destination', 'keyed', '20', E'\\x8f246a65b6e4c74ede97b039122fadc6e94ff101754b593c1de37a57575c99746680dd636e2602d351ee4cf07a3b91254fec2fbd44950a15e57fa51ab4a0f1cc9a773b55465b92687507b01b18d467e5b413c63d9bf470380664e8ca33243496b280b1ab403525cee8772bd0cc7d0e6d3ba75e54f3b5d662081a153684d33d0ecae6ac4165a5d96f2e4a4cf9c9e826921c150e000657659cd22ce7f2c64207ab3d0d69bcd60fafbfcdb7a28d902ca799eba45c06ab59564cb112e08dfe6fb0e0487c9e222ed996c06fa0ad9a7167c7e35b988370be2b5f1080e5270ed84f80fce2f10ad329c309e2306f320733ea43a38db8401bdcba490e85af86ecf9cc2014e89d10ea9932d8be152f35feeab78602d2bcc402d259d84d9280a6b7ea29570efc6f58bddfc7b364ef9074a32d4cf9b57e33f95ba5ea96e388d54d0f1563051eff575ad8fac52cbac7169b0e323d6d196544fd4c8415fe6833d832f4f37f2a8b8e175e7ca679ee5575bae3e8b02bbfb3c11dedbdcb9e7309a9c362840cd9a663ca9812cdfb566b5ddbda657f65ed62d84744adcbeaccc8a3873f48f671ca5f4010e5e3fbef6e6697f2dc1754b3393c8fbcbc7a95dddf0f90001ad87b1ba8cc755629efec462a908eaf8d8a57e6004e9cd43388480e2f007807b5a51a30e017bcc7b8c96bca6449b02a800fcc204ec2cbec773035cd04c938ec2de5dab9eb5e87ec4150a081eeda123d896889431793b9c6a3f17bea64ebb38386caeb76f4237e186c8b624768b3bb6cd5c478f37027cd78b47075e1913b979e7ba7941439bc155209a838e728e33ef1b31f1acf56b67bfff7e5105ea4b85329e37176bdd76c02e5393fbad41f78b23cf00269c1d53b4e2979f1b06a44bf68d1e32fc5a2862c2d8ee78a2a2e674bfca28590bf9f673585431d4fcb49052d22b91aaae7a27dad2188764bde5905a5c76528522511a06a0956f45b91a748006c53f16ea45aaf350712b041ea2154f8e722d648ae', '1454284801690', '1454284802881'),
  ('10', '2', 'destination', 'paused', '15', E'\\x8f246a65b6e4c74e5f58e50f9e599b0d94ae119745d78dd2a48c20616e47363af9733192ba47343af6a0af4617bbf171f8bf01ad68308289cc66ed5df45aea240ae56150ff87b8752c8cc1f2ddba2a4a1a4406e40fa26cfef8d81701ec905f939f1a5730b808a70870a15f8e65f4a279270d8dcaf49df3d973fe044b60661306c37f2d404cc5c0b6b4182c0d1a5f608cfacff5173660e5267b59ee522675b74eae76392f04189eb69ec345e5446d770fe5a3616e3c3a1e0284f0940026312400de4f06b40e88ccf3b807d73d8cb29530001594a5f9f6462b74cc53c41514da3b8fe2951fae7750b40480d21b8cd762be03dd507290cc24de04d00efc156264be8aa608763834cbac6bdd7207fb1c29f0a2c93db5366f4de03dd95fdfe5ea7d4a04c0c22af32410b8f7c31f20867f75f4e985243acd40046d10736b642830101a67c834da61ced4a528976fe0d1bdf422dc450e7c837663187a9686b98bb6431cb1f64badc518030e352ef603726cda1736772cfba2917c534fbfc52ff4b0af78808dd0133d04cc20d08bbc0ffdf5845f217529df0fbb8adcc68192f5b518f4b46cf09f995183635e8713610dcaef25ace8c8cff832a2e3d351ffeed4c4cdc6afee695d4f4c043584fc1f549184ef69ef8f3d03e488fb54e00d77388d587853c648aba1df05256a6e6baa38dae0a2abc64a34fa24897d38a7992e80f76b2313a93f0735e60df493fccadf494df76c4b797098dbbe7360bb70a7e0b04e8239e450d43c27e4c427c92ed9ddf0d6899c2bfeb53b0e4efafa887d20b067e379580255e3b9746edb581e68cecb0d27c4de3ccc0f6639bd496a967515f7aa1258305ea1ec9a01c5da092457972994f5a64efbea922206473505ea8122404e621933ca2ea8f3dcbfcdbbcdb8af09a3f0f0f839ecd99fa0c110f02bdc1d35d0af406e61e24cc4c053cfc3d9e9da453699ac334bf0a641c6d5d8bdf7d13c4123fc275ce8fbf58796b8a8639fd83d83b92dd4afc33eecb07cbeeadce79f23852228', '1454284801708', '1454284801764'),
  ('11', '2', 'destination', 'limited', '12', E'\\x8f246a65b6e4c74eeddc799ccd8db3636a71727fa8cf1ee858c0b66249dec7b0d3ee93a37f2963d65d44be12b792ea1f0075e6c2898a9b80e33994ed21059fdaf9a51732a0eb5dee2c48a159b7305ac5f619f817b17e96958a0a3614074d5c7526da2e726cdca580cc6dee5d4b909d453f0578f8af7079640bd28dde5ade13653936897bd13d6ad45b61d1fe2b74e4c692290edcb5f0ee4283cd82bd8cc592175064e9bbe438951b14f1322561918a7dd8066b0e619320ec6a5fd52ea067dbbff5df10c7eef7eab2d7ce6b64a7d6ce7769886fe8ee92cea50e7c1c1c1e85c2a5b8099c854019388fab63405b4a3ffcd5618712a62464d89ede9917778f44d61bf720be736cd90b4435efdadc9fc71da2232774b6c3899d410d462009d54f264fab39cf83cd1159bdff72d8c6eb722ae4333aa0f072af9fd439e96416d7c5823ea824b08aef08eae14b040ec5b42cfa93f58b9192f129afff37cb35b49635f463ba08d1797e7474622971db315bf728f0da6242ffa172b58bbd2934f818d1c9285ef89c6486a81ba0a39c0c3584600ec61e4d6baff03a33b3df263f3eeac9f88f25bc98d0f8dadabdf3a62cc93465e6bf30209e7b568127116699495d39f1d726780a3bad99252c37c09183dcf7e81d8da22e57ea266458b1100838ae13506a0ec98bb820f793d4d207f12f008d7dc09f1b137bf308a297b0bdfb5c1be4b8ad432b5116557647b56587be256a21cf9919f14fc068762f69248ceacc4f7a43b00c13b01075196eeda5ca3d96101ae5c50caae91f9d53e781c4481e3d9577de27327bc194cfea3af716109280050f135959517f259ab9daa4b3ccecd049f34f1fc8393e1b06ab1f1314d2acabe05c52e629d62876180b8fac884365572b20bda381774773b38e31f0f19c70d705aa5cbbd98df700e81c614ccd48199c144826bf2741ed79', '1454284801725', '1454284801725'),
  ('12', '2', 'destination', 'disabled', '13', E'\\x8f246a65b6e4c74ee5727ae846dfdd42535ea70bc199cf1d67d3e020a3b00c09b3570c3ae03ad434347887da01e687bb5ee010672b7da21844d951b1471ee60f150f17fb13354048dc39b09314d70e5dc278896060641bc5d574996ab317d5e00c2b2950d9d9d457c8e1eb171ea33cc34110926cfe9b8b6c042fefabfbcd4ff40bae71b634fc0eba00f0370b0317d7a15cf4fca751f82db619e8d261b6df41ab6f0f3a3e1fa003b2d1cc4c25484b0f39d8cda6732b25b84b29feca4cb4ddf9301d361edd23b92b3eeead2081e3ae4a89d3638eeaecb108bf3e229ca581f833e0d79b9e80b87a01039c8059d170403fe2e13fb3d37c79dd2830d21ea5d0b942cdd6249eb0415f349038a868aea3135c6761de2e77b4806be7304cba21c8f5e27920ac1647458b9f3ea8d239182c4fd2f663db25b822e125f8cfa6b365ffe1c7c4bf20b9ddd51384d7a629c3b1ba2749d9a519c463e6cff79309a97eb153dd8d852a93c6503f97de18a5bab91ffd0840b5c0141ccbfb674f1619ef0d2686beedace24405a3168eba31888a611697b1beed34c4303043fc195aefa02b5b241ece61a2917a88126f721cf2556e68803aa5b87b278acd844ff990e281206feb55101e90b4cd3c1ec82b67b51893323793be3655f69a94061a4b62eb42cbe1d7ade98d08f360c4a4893662585f9542a7c11ae75dcadb9d22d2c14488b224689cedaac784d6d5af0d49e586b646d1f688493011dd135146318dad0905d796d15c15ac98bc79c1a06ea7c79dff050739abb81598c40d3e5e35c11a91d33704a621c01fd6c89b8b3fab3ce86435f965fdcf1f84525b9dcbc393aed0e043ed63e1ea17d0d16307e90e614a47854dd5c69d79c022e22434d6475f2641bcd5cdca690ef5ec6f371d823e7501497d0def7093d767fd2ad5c4', '1454284801739', '1454284801739'),
  ('13', '2', 'destination', 'deleted', '18', NULL, '1454284801750', '1454284802535'),
  ('14', '2', 'alert-channel', 'hook', '16', E'\\x8f246a65b6e4c74eeda9f81e8bbda7b100381dab8618ad2450e413dc9f5cab0406842dbce34c8c4973cf43edda77bd192343c53e1eaadf51eecaef9bc071f137968d43e6f44123ca9cfa468c890066545ccefa49e7bdf45b983d299a5f200e776c56363b981c5f2c3eae19605295a20667c9a59f08bc37ef7111da33efd7a11fe9a1903496970373a5c38a5cabbd3bfbbe1d13ed6d29a850784de45c149a73e517208b80872ab78b427f1f06c016e96bb2acf850f723a03592c69bd390bdda148ccbe9e349e002d210f898ca537a0d59f3390d6577bb2bcac19186f8526f997d4334c258', '1454284801788', '1454284801788'),
  ('15', '2', 'monitor', 'site', '17', E'\\x8f246a65b6e4c74e369a26d5059d67ce23360c6037d322da3c4fc93041a51c2d45cfc1c6db536f6817ce2b56eaa8f8c9f74974bb9b5fdf4d8b84e5afcbf394ece699a6db895615aa5bd94b1637da216000dc422573b323f765511e4abe6a90249f36e7b33e6d1d4d8fcb322a682229caf1ff5c583787e92fdb29892ae45db70a9c66aafe54e30961a13bbf2ccf11afe31c40c9b4e9ef469fea53dc375e2070636e7b920da31304cbe40b0c5c9245a0fd12af415d26bdba22ec1afd07348282203792c9bac01f655df93b0bd3519015c9aa2a932ae2dc6dc551a5d2affff7a7878aee37cfe2d56f01e415edf6eb957d60ca380b16463841fbfdc285d157f79435', '1454284801836', '1454284801836'),
  ('16', '2', 'key', 'key_01man00mzafeva63as4ks0gm3x', '22', E'\\x8f246a65b6e4c74e22464d252bfee8ac1f1ed06de4fa805a223672ac7cf00f41f6897c5274af6068339a94ce6cc3bff6e834e21f4bcbc8e60d2aac09f351f5769638c4a5b7533fab969d28881d6db5cac53677a1e503143ca64ab16452771cce80feb389a2e1628cf44adffca3b8f6b3e3b2327d89e4fcd7a47294648c793c883be2015b01432dfdf492e6055ae5ee2b8021e50439eb3ceec118b44c017cfd76b70ef672a7fe6a3fd7de00', '1454284803320', '1454284803320'),
  ('17', '2', 'key', 'key_01man00mzyfeva63b9tqyye3yy', '24', NULL, '1454284803333', '1454284803346'),
  ('18', '0', 'project', 'acme', '25', E'\\x8f246a65b6e4c74eb61773f55aa16ce3b7e338771ea66a8dd8a01017c8ddaebde8729232b525851852f9dbd5a5d144139bdef8515e1d9a50c4e043b2d3c60f69cbe7fda6413d', '1454284803366', '1454284803366'),
  ('19', '18', 'key', 'key_01man00n18feva63c9zdkyv5fe', '26', E'\\x8f246a65b6e4c74e89d9f07c6df37f58fd89eafeeb8c00c595560752d863ad4486264463f438079744e181b8f9899db36a0242e92246c50ad36240f677592a71b871b329da98fe3a80c972c90af6257618e4f581c283297a269d1d078b971d85f4d972c39679296d8a51c1707df019a34abb85cf58c9816faaae509910090cf1954e6d07538126f1f127c8e9d14143a77b2fd29b1c9eeabb013712b5cb1ad90ad398849154d2b6d2b52b', '1454284803376', '1454284803376'),
  ('20', '18', 'source', 'stripe', '27', E'\\x8f246a65b6e4c74e4a6bcbf60de1d67fab47b0ff026c29cbeb1d4b16fb177d01d24a0c6e3428cf8dd6b9c0268b765bc697c43fcaf7bac95d8c710679f439ff9307f0e17b1fe63b5075b2ae37d2be8ce980e76056a1f09669d6a77dda83bcb4df1b08f66ba2fee41f2e8039606da1acc9bb7af0921d740ed9a628b20d4da636aae05438a208b62be390e50096a472ffd28b7f8ef3c1d8b8c99c9539b747bcea823a0c4041c39767dc9485bdefbf9601d877e512146ff333391df9e97c39106e791459b000ad9bdf72d5c84d037e2ced8d103d9a5413d6362440f8738b2f5d71076bf441cc541a10304d1fe2be6dde68888782c5dbf240c60d8450d13753a1e646fc3b59afbd3bb88cf2b06cdd739fe40d017e11a87230f2520550a9e00848', '1454284803408', '1454284803408'),
  ('21', '2', 'listener', 'stripe', '28', E'\\x8f246a65b6e4c74ea212888724208a8a8fb8bf3354c667b3992d20ef93401b75bc6e7ed7b231401b658d625c96a8684da7c10e0d8d03218cbab5aea054635275fd58c79dfb693742af7bf86d76172790f9ed8030a55f83773f365177cca8f12eb7beb1', '1454284803444', '1454284803444');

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
  ('2', 'evt_recovered', 'stripe', 'ev_01man00n71feva63ed7a5g1pk2', '1454284803560'),
  ('2', 'evt_well', 'stripe', 'ev_01man00khsfeva62wc1ap5jqgt', '1454284801855'),
  ('2', 'evt_erased', 'stripe', 'ev_01man00kr3feva62xy1shjrqxt', '1454284802057'),
  ('2', 'evt_unmatched', 'stripe', 'ev_01man00kv3feva62ykjk32askp', '1454284802153'),
  ('2', 'evt_discarded', 'stripe', 'ev_01man00kvjfeva62yzpt8af1vr', '1454284802168'),
  ('2', 'evt_dead', 'stripe', 'ev_01man00kyvfeva62zqq22rgnkq', '1454284802273'),
  ('2', 'evt_retrying', 'stripe', 'ev_01man00kzffeva6304tdxtsgx8', '1454284802293'),
  ('2', 'evt_hanging', 'stripe', 'ev_01man00m0cfeva630p0vhshzzt', '1454284802322'),
  ('2', 'evt_paused', 'stripe', 'ev_01man00m2kfeva6315bhb8wg8t', '1454284802393'),
  ('2', 'evt_limited', 'stripe', 'ev_01man00m3tfeva631vs63j6srm', '1454284802432'),
  ('2', 'evt_disabled', 'stripe', 'ev_01man00m4efeva632aa490wzq7', '1454284802452'),
  ('2', 'evt_deleted', 'stripe', 'ev_01man00m51feva632yvcpcvgxh', '1454284802471'),
  ('2', 'evt_thin', 'stripe', 'ev_01man00m5gfeva633ethjzd02f', '1454284802486'),
  ('2', 'evt_fifo_1', 'stripe', 'ev_01man00majfeva6342qzmj4t0e', '1454284802648'),
  ('2', 'evt_fifo_2', 'stripe', 'ev_01man00mb4feva634m8g9254pe', '1454284802666'),
  ('2', 'evt_fifo_3', 'stripe', 'ev_01man00mbhfeva63525vmnr0dk', '1454284802679'),
  ('2', 'evt_keyed_new', 'stripe', 'ev_01man00mdxfeva635rdjys0vc3', '1454284802755'),
  ('2', 'evt_keyed_stale', 'stripe', 'ev_01man00mftfeva636dsnbz0z75', '1454284802816'),
  ('2', 'evt_keyed_2', 'stripe', 'ev_01man00mjcfeva6375r5ggtbr1', '1454284802898'),
  ('2', 'evt_keyed_1', 'stripe', 'ev_01man00mjjfeva637n5hagmyd4', '1454284802904'),
  ('2', 'evt_keyed_late', 'stripe', 'ev_01man00mjqfeva638043cw083p', '1454284802909'),
  ('2', 'evt_4wlnnfk8q8GbyHudAu24CJeL', 'stripe', 'ev_01man00mt5feva638jc4gp58f6', '1454284803147'),
  ('2', 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01man00mtzfeva638xaa3dha27', '1454284803173'),
  ('2', 'evt_pruned', 'stripe', 'ev_01man00jssfeva62rxrbte18sj', '1451606401086'),
  ('18', 'evt_well', 'stripe', 'ev_01man00n2rfeva63d2ddzx5q28', '1454284803423');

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
  ('2', '2', '11', '1454284802533', '1'),
  ('3', '2', '11', '1454284803295', '1');

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/20', '18', '1454284803423'),
  ('heard/3', '2', '1454284803560'),
  ('monitor/15', '2', '{"revision":17,"health":"up","since":"2016-02-01T00:00:01.857Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:01.857Z","durationMs":25,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', '2', '{"observed":{"until":1454284803527,"firstAt":1454284801855,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284803469,"at":1454284801855},"gap":null,"cursors":{"snapshot/self":1454284801855,"thin/self":1454284801855,"snapshot/acct_1":1454284801855},"reads":{"16832":3},"paidUntil":1454026719535,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285919605,"ranAt":1454284803605,"agreedAt":1454284803605,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}');

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  ('2', '3600000', 'destination', 'paused', '1454284800000', '{"backlog":3,"backlogAgeMs":361459}'),
  ('2', '3600000', 'source', 'stripe', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'payment_intent.succeeded', '1451606400000', '{"events":1}'),
  ('2', '60000', 'all', '', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":62,"deliveryMsSum":331,"backlog":11,"backlogAgeMs":121460,"handlerMs":{"0":2,"4":2,"7":4,"8":1,"12":1,"13":1,"19":1},"deliveryMs":{"10":1,"14":2,"19":1,"21":1,"24":1,"26":1,"27":1}}'),
  ('2', '60000', 'destination', 'retrying', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"backlog":1,"backlogAgeMs":121460,"handlerMs":{"4":1}}'),
  ('2', '60000', 'destination', 'hanging', '1454284920000', '{"backlog":1,"backlogAgeMs":121431}'),
  ('2', '60000', 'destination', 'fifo', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":3,"backlogAgeMs":121105,"handlerMs":{"7":1}}'),
  ('2', '60000', 'destination', 'keyed', '1454284920000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":25,"backlog":3,"backlogAgeMs":120855,"handlerMs":{"0":1},"deliveryMs":{"19":1}}'),
  ('2', '60000', 'destination', 'paused', '1454284920000', '{"backlog":3,"backlogAgeMs":121360}'),
  ('2', '60000', 'source', 'stripe', '1454284920000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":62,"deliveryMsSum":331,"handlerMs":{"0":2,"4":2,"7":4,"8":1,"12":1,"13":1,"19":1},"deliveryMs":{"10":1,"14":2,"19":1,"21":1,"24":1,"26":1,"27":1}}'),
  ('2', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":15,"deliveryMsSum":139,"handlerMs":{"0":1,"4":1,"7":1,"13":1},"deliveryMs":{"10":1,"14":1,"21":1,"26":1}}'),
  ('2', '60000', 'destination', 'well', '1454284920000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":19,"deliveryMsSum":149,"handlerMs":{"0":1,"4":1,"7":1,"8":1,"13":1},"deliveryMs":{"10":1,"14":2,"21":1,"26":1}}'),
  ('2', '60000', 'eventType', 'nobody.cares', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'dead.paid', '1454284920000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":11,"handlerMs":{"7":1,"12":1}}'),
  ('2', '60000', 'destination', 'dead', '1454284920000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":11,"handlerMs":{"7":1,"12":1}}'),
  ('2', '60000', 'eventType', 'retrying.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"handlerMs":{"4":1}}'),
  ('2', '60000', 'eventType', 'hanging.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'paused.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'limited.paid', '1454284920000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":26,"deliveryMsSum":157,"handlerMs":{"7":1,"19":1},"deliveryMs":{"24":1,"27":1}}'),
  ('2', '60000', 'eventType', 'disabled.paid', '1454284920000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'deleted.paid', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'v2.core.account[requirements].updated', '1454284920000', '{"events":1}'),
  ('2', '60000', 'destination', 'limited', '1454284920000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":26,"deliveryMsSum":157,"handlerMs":{"7":1,"19":1},"deliveryMs":{"24":1,"27":1}}'),
  ('2', '60000', 'destination', 'disabled', '1454284920000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '60000', 'eventType', 'fifo.paid', '1454284920000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '60000', 'eventType', 'keyed.updated', '1454284920000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":25,"handlerMs":{"0":1},"deliveryMs":{"19":1}}'),
  ('2', '60000', 'eventType', 'balance.available', '1454284920000', '{"events":1}'),
  ('2', '60000', 'eventType', 'well.published', '1454284920000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":10,"handlerMs":{"8":1},"deliveryMs":{"14":1}}'),
  ('2', '60000', 'destination', 'paused', '1454285160000', '{"backlog":3,"backlogAgeMs":361459}'),
  ('2', '3600000', 'all', '', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":62,"deliveryMsSum":331,"backlog":11,"backlogAgeMs":361559,"handlerMs":{"0":2,"4":2,"7":4,"8":1,"12":1,"13":1,"19":1},"deliveryMs":{"10":1,"14":2,"19":1,"21":1,"24":1,"26":1,"27":1}}'),
  ('2', '3600000', 'destination', 'hanging', '1454284800000', '{"backlog":1,"backlogAgeMs":361530}'),
  ('2', '3600000', 'destination', 'fifo', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":3,"backlogAgeMs":361204,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'destination', 'keyed', '1454284800000', '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":25,"backlog":3,"backlogAgeMs":360954,"handlerMs":{"0":1},"deliveryMs":{"19":1}}'),
  ('2', '3600000', 'all', '', '1451606400000', '{"events":1}'),
  ('2', '3600000', 'source', 'stripe', '1454284800000', '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":62,"deliveryMsSum":331,"handlerMs":{"0":2,"4":2,"7":4,"8":1,"12":1,"13":1,"19":1},"deliveryMs":{"10":1,"14":2,"19":1,"21":1,"24":1,"26":1,"27":1}}'),
  ('2', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":15,"deliveryMsSum":139,"handlerMs":{"0":1,"4":1,"7":1,"13":1},"deliveryMs":{"10":1,"14":1,"21":1,"26":1}}'),
  ('2', '3600000', 'destination', 'well', '1454284800000', '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":19,"deliveryMsSum":149,"handlerMs":{"0":1,"4":1,"7":1,"8":1,"13":1},"deliveryMs":{"10":1,"14":2,"21":1,"26":1}}'),
  ('2', '3600000', 'destination', 'retrying', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"backlog":1,"backlogAgeMs":361559,"handlerMs":{"4":1}}'),
  ('2', '3600000', 'eventType', 'nobody.cares', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'dead.paid', '1454284800000', '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":11,"handlerMs":{"7":1,"12":1}}'),
  ('2', '3600000', 'destination', 'dead', '1454284800000', '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":11,"handlerMs":{"7":1,"12":1}}'),
  ('2', '3600000', 'eventType', 'retrying.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"handlerMs":{"4":1}}'),
  ('2', '3600000', 'eventType', 'hanging.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'paused.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'limited.paid', '1454284800000', '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":26,"deliveryMsSum":157,"handlerMs":{"7":1,"19":1},"deliveryMs":{"24":1,"27":1}}'),
  ('2', '3600000', 'eventType', 'disabled.paid', '1454284800000', '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'deleted.paid', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'v2.core.account[requirements].updated', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'destination', 'limited', '1454284800000', '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":26,"deliveryMsSum":157,"handlerMs":{"7":1,"19":1},"deliveryMs":{"24":1,"27":1}}'),
  ('2', '3600000', 'destination', 'disabled', '1454284800000', '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  ('2', '3600000', 'eventType', 'fifo.paid', '1454284800000', '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  ('2', '3600000', 'eventType', 'keyed.updated', '1454284800000', '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":25,"handlerMs":{"0":1},"deliveryMs":{"19":1}}'),
  ('2', '3600000', 'eventType', 'balance.available', '1454284800000', '{"events":1}'),
  ('2', '3600000', 'eventType', 'well.published', '1454284800000', '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":10,"handlerMs":{"8":1},"deliveryMs":{"14":1}}'),
  ('2', '60000', 'all', '', '1454285040000', '{"backlog":11,"backlogAgeMs":241535}'),
  ('2', '60000', 'destination', 'retrying', '1454285040000', '{"backlog":1,"backlogAgeMs":241535}'),
  ('2', '60000', 'destination', 'hanging', '1454285040000', '{"backlog":1,"backlogAgeMs":241506}'),
  ('2', '60000', 'destination', 'fifo', '1454285040000', '{"backlog":3,"backlogAgeMs":241180}'),
  ('2', '60000', 'destination', 'keyed', '1454285040000', '{"backlog":3,"backlogAgeMs":240930}'),
  ('2', '60000', 'destination', 'paused', '1454285040000', '{"backlog":3,"backlogAgeMs":241435}'),
  ('2', '60000', 'all', '', '1454285160000', '{"backlog":11,"backlogAgeMs":361559}'),
  ('2', '60000', 'destination', 'retrying', '1454285160000', '{"backlog":1,"backlogAgeMs":361559}'),
  ('2', '60000', 'destination', 'hanging', '1454285160000', '{"backlog":1,"backlogAgeMs":361530}'),
  ('2', '60000', 'destination', 'fifo', '1454285160000', '{"backlog":3,"backlogAgeMs":361204}'),
  ('2', '60000', 'destination', 'keyed', '1454285160000', '{"backlog":3,"backlogAgeMs":360954}'),
  ('18', '60000', 'all', '', '1454284920000', '{"events":1}'),
  ('18', '60000', 'source', 'stripe', '1454284920000', '{"events":1}'),
  ('18', '60000', 'eventType', 'well.paid', '1454284920000', '{"events":1}'),
  ('18', '3600000', 'source', 'stripe', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'eventType', 'well.paid', '1454284800000', '{"events":1}'),
  ('18', '3600000', 'all', '', '1454284800000', '{"events":1}');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  ('6', '2', E'\\x00000019f92eba988dac47d15ce6d310aec7b2087a3f3a6c7d836852d097698d4a93c079f7b0761838f3156e72f09f01afdb0a7b999178');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('probe', '6331a62b-ea73-4684-a677-3ec77cf371dc', '1798148491470'),
  ('prune', '6331a62b-ea73-4684-a677-3ec77cf371dc', '1798148491025'),
  ('reconcile', '6331a62b-ea73-4684-a677-3ec77cf371dc', '1798148493110'),
  ('watch', '6331a62b-ea73-4684-a677-3ec77cf371dc', '1798148493369');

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
