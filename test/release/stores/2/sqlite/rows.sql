delete from "migrations";
insert into "migrations" ("version") values
  (1),
  (2);

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('revision', 31, null),
  ('probe', 0, null);

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  (1, 0, 'data-keys', 'data-keys', 1, x'8f246a65b6e4c74ed0274c56c0ddbafa97ca1405d367f7cc24b22889ca219d6f7cf07e348910f299204d27a8acc8e83782968495b4624aa9dd461b86c3bb36c3380303440dd07f9c7e7e33bbcb35e828ea4d39ed028b611d291e9490595e0954d1c3baae217708ba45e29b0e0dd86ab83151be15bdb418c0ebcbab0b83b7e18967eda1dcde88d5d943b74b0ca469a7dd16a537deaf75e0e35ad19608990a0cf85615dc201ca178dd5df64ac1bc', 1798152603636, 1798152603636),
  (2, 0, 'project', 'default', 2, x'8f246a65b6e4c74e3e53af43c9f5103459ca6f414b64197bb9b20bb5d87db863296897c3ac7d45f8cf70bb6ef75be41213f0a39ecdcbf7be46ff0edb67bad878dcf1', 1451606400147, 1451606400147),
  (3, 2, 'source', 'stripe', 31, x'8f246a65b6e4c74e7557711e3472e1d4b31caf1603127e0a87d0106dbdf7519d890104f41fb753fdd2f426e47282800893d56c091571f95e17750368ff3e3a70034ab545c3ddde492101bbb1e11e7037558958876a4376ecac57279cd670516fdf8e6564602d19e2054331b973d234981497790794ede89d5e8796f43f9f3e46613c6b25c4dbb16fc2fcc48a07a7e0a8b42d73aa8273c0e896f228b140afc36104b4462fed2e37c0b4e2a93287476b241c2a91cb306c971ea6dc096d76d57c536f067704abc2afeb3154ecc519dc2658f252cc0ec5376a40e5586e129e2ae4f62adf01583292ff96608a360f22dcd7906701171626890b662fa16e65b5e0193698fce8be1a18743c736660223da3d513c9f7ff75e0b6064175ecd8a8f1709a364c46c36c27e26012d2cd501a075acb1f3effb4de8f3028a51707847d92d0c58015efe3cf18b3b02dee2c76f050990c501f51b57232a617a2abdc10797bbb132de3269e9da1e884811d0c73f84182134ca5162ad548ca2e07361e3a71f70580b13f2c720e2867e083483d7e24129c49334bc59b0821aa10efd4791c7442f1345bde6cac542c7796bcd005a4d6d8d73265e240fb4bf5ea45d3d28eb963c926b657125f3dfcb844', 1451606400156, 1454284922930),
  (4, 2, 'destination', 'well', 21, x'8f246a65b6e4c74e956420b895f2e32ab20fc1a8e031b7cf4680ef2a050d4d41e4ed467a3c76fecca6f6db241f534f63322752566b7754d456cc59dca91e90e2036bc61fed127b7dbdaec8909bdbf93a8fc6435c310c1d1e866322dc70e120936a1bdc98a6548d3551a856c3ee5c5196ee6f582441ab06daa5f586cc43e2984d07dd18180f8754688508e8026131bf0d22cbd3b97a94e425d9718f4e256ffa3df354e33086c6660571e9a114e59f39280452fad5388b387c72721bbff3ae19dd284bb596dc574c433f5f724b15300b51d4115926683d521c5fbfee95ec27cfc2e3cd657360405beafa2a3deb9e57330e5d81d2d4edcb34c14f1bd86d00a33e07b6636801a98901e20a55f8d9e0f4dc2d16d032634761bc1434ea4c0bf0211624df7d418920fbe3d7b5d7bc5b13ec746e0c5797b7c8f9959ea39799c7cf3ae27e68e20bd6cb18840e04c5de75a91e0deb3e64a02fa400e69d87c61d505562573c13821bfb8ef03de858e8c2a089923941414ccc4e570a61a2ebaa7713161f6be7f358782445a4d867da72978bef450031e349f75bf50a70c0875e19a1c3452c4d9a3275be4571d9524b03d6e64f2e6c71315990aced26ca7f2846dc24a1bc9b0759e12d4721a666b790e2de5eb53930b843d1a57e6250ca8aa9dfd6a105dd094a94162b43c15b53aaeb6ad6305ba1c9f65a9844497ba71ed619e3192d16162a46ece3264ef387d7f1b5576be0cb056bce3b430dcc708e63993c2d1e70dabe38c4f17f331e40ec49eef76d0e0b01dccdd20b6e2fb45987764b594c7f257f8b744cb1e4c2a8428a75d72880bb025c7ba6607213b655fd449306d01f80123006e2be57692930e7e182c0c23f787b0566ad32dde0e416b132b8ade4c9b5cc9882b177780a4587c688a5e4f1c426f2dffa602b2b21', 1454284800671, 1454284802129),
  (5, 2, 'destination', 'dead', 6, x'8f246a65b6e4c74e99631be51c727fae0b8dd0a5554bf63725157aff79472a2ede3e3b83a99f3c0f58d2297fcb46bfa06b7476a1d199e4618fd301589d4e81f187153bae1e9892d1ecd89ac8d434708b23681c0e34527b41ca45607751b21c30f7e6788f040531557b3667134917e53db2e2a2edc09043ab528cb6b88bc43d66eccf078ccc73beca96f9e15e0161f47d3bbee260843d446221481d8d6914a2f8b3adfc1d4a2b98b7d422e84774c801c0c5caea542653ce0750b71f7bc61c7a355eb994613058659392ab36f77950a6071130db239c35d36dd91c04fdf0881f1e0553f00f7bbd87814dfd4d88e7178b82e569c46c8c7f9e0e42ef0ea7355c90ed9d6ff4c4f932d52b3396efb8a020306c686f126d2f7060491012162bb20c92ae0f16b49563d9673a1dc9c6f89ea61552588827608728efb33bf4447ec0f75e6cae692b3b2cd650958c07b2eb0c4f0cf0620bda8b6a2eb707f17d928418d85f7377b0dda38a2d4ae8885e1edd10e957562cea43926d8353a0f9047f29648d8096e647b0329c5903edbb41d48c2d1964a36e0e1c30642fc9b2a4e100df0f27064a40cb4c388aed78af9583172bb7a8bc6131564d5fcca82224da02cef9fff27f4ae521e071bdc80cc2eda162aef3c9f0eee33d1b1c9251d3a54c8f28e8a66775f17275aac73d971818750c4f44208d318b7bff618054eeeca1263ea829cae8f2ca884fc72ead37e7d6c5b3e07918c61741d5fa98f8fde8a1612eb0d8916f7fb207e42cc920209c78bd5b4b58a38cc287659c7d296ba7a37f12956bfa8e9bd6956d18f511e825bde7582205f9991a5c080700ed59f9cc1612f14d5740efba0310cefd67060803d5c4ea219685494882502f24c23b66c8a93e89c5ab649e81c1f0952364a000d6', 1454284800703, 1454284800703),
  (6, 2, 'destination', 'retrying', 19, x'8f246a65b6e4c74e388ad58931c011f4be4f188ed7389ecbe5265cbaaad400c1c5fa6303391b01a3c2c21b8a279dc6b99dedf350b291856de2a59129ee0f62260737a73d5d20c65e78b1d1749a02e5ea856f930c5a3665b1eeecf245c96e9b7ce1f97895548baf164204ef9dd65cd7b4a315bd46b80da4003c0ca7e98d0abefa28299c475cd8dfcad48c0a399605539e7dbd6112c2d5d6cd6cb6be9d294dde101a344019da362be9bb72c016f8750667836679d07e542f14decb129d48bbff28799be25d9d52aa435ed5cfe341b0c71fd397858bcd9595d1df0600bbce8868b51d9c98903fdb7b1d66f903f390d3bfd4c8d90a068e4ff20125bcc4f1e1ba0e6075b09997986618ac8fde818e5ed62aa4a811706a21e0dc94d199de8bde27639f864fac6b7a8f71126ae3295b984f92592d8a5cbce026a2610a81a4cb82b34a04264c976dab12fe6f05079422590a6c6bf0329f42f726419c6e7668827e87cfdbf03b19668a2a9f56c6eb168aa12338e14bc12a5fc6a2190d7f3d0a0aec97c94a58ced8eb6c98098bc802670341535f9d23e489513c29ec3ffeb3b8f7d30b2e976c30412aaf427562c3ea700e5566ec810ed71852c72e1826515814d2f45e1759840638a87aa1c072c79709be3a6b7c7bc93e967847db1e61e60c49f1d1b8354e9e25472ababf54df08e9f0f9ba7a7faca51f81862596c49cff1e763f916af15c55482fa2a0a1249824ea8324b3f31ba83e58232103c699a40393f024e164e3ec6a2156b6e693796737ddbf8cb86d8c07f968ecf104c428f5e1dca69b411ec995ac62793f276dc11ea1dbc985fae3c554856a70904e69f14ded41a46bf47d566a4388f4501fca19984974e57d98bead56393334f6ff117481d3d1c1d02fa890903afb3b4cdff4cc81839e621ee46857e91d7367c83ba129e1578a49b825d989283b8510aabf78ea052721ad684d546f8d62fa669f551f68', 1454284800721, 1454284801535),
  (7, 2, 'destination', 'hanging', 8, x'8f246a65b6e4c74e9456b2c665e533dc65746589ed8faec00cc1fd63e7345259fc0e21f778efe2143aec84be06d5005ce01a7ada27b9e456ddb8f3dbf50043fc1ddb71d0d56dfde3154ba475a8808fb308f5b58e6e4c2d7c11d57f7abc5284601b733ceb23ce2f344d47939395546bbe944f87846012fd74fdf11fdc30d99054a84f186448cf44b95566908cca09f5ef7f588382a7f77f1c139f64952b969de4cc165a3d54cde9a9b0ec52917c6bc46099838a312e3260246d9af8b90d8148a9b2860f1e52c1aa843c9928ab8e840ac42ab0940d249907df8b40a4852674c3fe5eedf0a3326a743e1c42eb460afaa002138e605a79227fb2d2a421b213b58eb6f4a906d3f4bfa4faa6cc4fb250903134ebd6b3e4cf4c1d6a31e301c1cbd6daffd09150d4a88e8efdc6a8582bc3dc0ea6f7b026f3468cc44cbf72068a5dd7b99367bcf0fb5253f8051b53139474ce2d3090487f631598ff2263d5da7f35d49a55e7abeee938ae49172666d85958a9911a1e114819b9b8c6bf2bf49c8675a86d52cea57918a7002b8f473dc947634f2a81edc8519e88cecac3c813ff4b27959a51a3d39d04805c01aadc68fa9080527a35286d70e662ab44bb8bc6990780e21ae100cf1202983e357459cecc444d93327f66aec7eb6ed81b24941434489a176d9f6123a2c9a5441b29359066546b253ead7d5ff241c1283073a7d6397fd5a43c4c77cff9fb1f2c3c2093223711be165e3dbb7f7fcb3e78fdf19956948fdeb920271299c3c95951bb7dab9816d7b7511b243505dbf4136cba8e8b2a9045969ea1ef7ede36b84410324fbe933f1cfaebaa88f3a1907db936c0ab3c5207cf7ff9847b01eb37338fa200156453253fdb4f459766fd45765a81897cd8e2b202e934be9fa00841edbeb9d2c862c49550358e01', 1454284800747, 1454284800747),
  (8, 2, 'destination', 'fifo', 9, x'8f246a65b6e4c74eb8429e900a0e6add8962466852272e6dbceb873c121351a3ae3385064c939ad665bfeaded0b32a985b92df070efe448ef45ee491ce629662525f3e8c9a4d0cc244cf84e7906ac679a4291bc404429a1be66eba1f9433d63f019ce7cbf802ea6762ebc19d8f825dc8e72fe83f9eed2299c3d399d3cb5d5f016b57a365b0577ce3605c1b754ebcf0175b1161a9243c4f834aa382c9676a2e830189aefcc1356698c1efa80e927e8a4e413b3db85a329c3716795330cbec3ba53af431d9736348c8e94038a2a8d05ed9f7fba5740c62badc907cd477591fbda985ab21d575309cc7a9a7cfea4561dcd7add0808ccfb4839711fc61d21a5b8371acd9c44865609ac4d61ba373de97daeaf524a2faccc128bfe9aaa15dbc624a117ab31e3bbe2d8650d5c6772dcb372bbdfd00714eca6d214b840e07c7a22b0065adf69c4974050cd2b50b7c352e81c1354ef72c89c3e4dfb957784f90040c2c5c7aedde3d57f4f1eb48489c8729b1ec5de93a160402afbbe138ce300d1a8869e1ded6e9a9639ca2c9c9551eaa2dba70031719a13c1b57ffd7de24463d602afc9dc42b5f9702a686ab05574ada4e92ad4281c2bc0b2f5d90659667d55dd877497239c375a1abd298b61465b34fe201e6d7b19d57565400a565c65c4eaddf7647de484c8cfe55a29607f1f69573e616c0b983be699f382d3ccf2753e69ea1be5d8cc35b83fc49a100eb678a1e3121284cc04ad4d0bafa1c3d010ad4cd287aef0e3bd219a5d60d56572333b717b3a1c085c4723845b16be88ed00c302deaa39b9854bae61769ec213bea94d274955e1f6538ec3b7e2b70ba5a9bf6a473fc9742bfc2a3d72216265a4f108362a2fefbddabb246525e070fe5a9b06d560d9497748c473ed58f5cfe98dbcb7bb410e92e40418f2141f1ee6e04ada42fc3a6c13f', 1454284800756, 1454284800756),
  (9, 2, 'destination', 'keyed', 20, x'8f246a65b6e4c74ecd89b3fc2621743c7ed159690cdd500e58d938b61bd006841c37cb7b7a626947fe11fb1b5e8b396e5184b8b2831d1ed8388195662cb41b54fe2f49a8efc04036da78c662ab857d4cff8d67bcea27405748fcf28f621405be2afe58e870aef4e0cce15980cbeb2bd80245aa35f3815d18434e946dad6c873c46157633ecb81369012fcef9cceab42074c032f31e54ca545e9d5c1e5451aae6b568f2dc2a9f82495ac5e2e397ea46197d22156eb95a37d138072326c6373f5ec846a9304a6c7a1433017de0581cbd88d357330f549b3dff72da08d119c766c56a60789683636bacadde355f3f77ffea0b1d9227af9ecb0ec33e06f0e324956279a1cc643ed1e612ed833b63d0468603160d369393f046214b1f7bd6c68631357b38df53feffb229a0f5234fb53169e9aed251bca2cba218dcf8fd9003d5f0be714d1e072899738fc947abf5be8a1649810c32cd8e69a3de47a948f315dfbe27cda089846f1617f9bc7aed2b3e04f5c8ba753cee68ce5fea61a4fb6c89964583a6c4afc4c6c4365d3076f80cbcdc8f4a0c7d0d2b2852fcebb72ad8b6741f02fcad74816021b1986c9b141a15d3d976323afdf9f83fc0430acf3dac9378e7f59c1995819fd606bb70ad433a08607f4f3bae5cf60ed0622a58ad94955241ce90fee6bfc3e965b875d747fc9ebd0cd79dd878ca9d3f1af07ad4bb9aac40295d6efa5ec61749c333de0fd74efc29aaef99c8f83b62bbd38eb4674a41e3c5f5f6875bd32371bafaea353a88956bceb8c56432429939e2ef29bed16e15a32739acadae7fbecbc5852304a0f7b17a275f9e0de89742eda8fbd566a42678555234d5bfcdeca3ba31681c4a13dffa9ca267ecb2d1bb3fc8819963f387adc90e810525e5f2977c2ce6d1484efca441f264ba925b120bd943e1f0a947859e5749ce82de8b7a0f5b7f02df33cb5fd495a0bfa951f674827ab4823f64fba784eb0e1e528cd3085c2c5003f0ba81a75eee6ab6', 1454284800767, 1454284801619),
  (10, 2, 'destination', 'paused', 15, x'8f246a65b6e4c74e1f02966f6befa2f52d1f6110b912d4e83c6718989aab000b9215338cd9175dd52ea0961e341c420b20bdaa5c356e5e53e2b70bd8c5bd9c73ae3bdc66197a20035b5ad89e25d1bb900bb93e80c9566c44cb423afbef2496fb48335848bd301998c5ad39db5ccc0814035f3bada1b787da7b27e8c775b5bdbb1d26f20c92a1a815a955d7dae8071fdde51b7e5d237f2be2776c302434b3fe78ce10ef247487eda247efef8337da422ff0e21a030fdb27023e2921e38bde1747ec43bd1b7f00daccf62eda59bb8cfe794c91f6a84586aa48dc6db520ae55063105baa3f1cad53308c93dae6f4ea2223c32892054b7277af2df811ae9bc99c477b138bd184115132008f26d2365027a4cb89ce8403e035095b18984075805cd47e6546599e1c30df2fc188f16578db6247da9071234f8fbaa6305170762c5ba6b48ce2669a164f876be75b5b918e5fd9bdac0bbe1611b04c705e0a368103ce155e95e77297e3f538e761737e46f2c0bdfcf66cacbcfad6baac886c01480961d4b7d15d942c93781e9a1818e1c059fb5254fd6f6c7c84f15cf5e345994144934af0fbf980db3f32c1e11fc59c3e8ef7ab3394af2594f425318cdd023c93430feddf10b73b63360aaa966fd9e3b72d705d54add845b1c35756c3a64219a90c8eca3d9b83287cdf31a74639e0a2f2761aab02cb53544c7ab223d555260ea95c3efa4345f9696e930d82201a6b5b452d08fb3011265138fd8a8c1353ebf71ec525353c4cae8c6efae1e3934c0d5862172ed21f19e6558de76c069e0e20ca8e272157914848e50f39dcaccc073c5ee7e71d3dd0005f61d8a6dad12af7aabf7b88617b4b53f0cffe0641e21f3b6a38feb9579aae486cb3ae8a36b97c6e98465133658a136f8f7710f20d907f510ae8ed96036418fd105c038853cf3ccd3754c1d15f348d44a929fe5794764faf7ccd19705375f3107f18c15657ac15b94a504d59bf3882ada4f23c971973910787a02dbc712cf2576ced20d3c6a77f45b3e4f', 1454284800776, 1454284800812),
  (11, 2, 'destination', 'limited', 12, x'8f246a65b6e4c74e533befe2b522f07559c3759734e2923337cb74980e0d1d640471f848d18a3eb3e3501b746e5a190bfe0dcfb5ee5549398763623fe7035a1a5607492a4c8488e7939435da84ea95aaf2c84618df75e3ddc7c3a2e014886956bb53bcdd75d7513633318fe0858a5568aa97f88a565d06a539bfda1d865b058d4f9e420313b506387ce80616f0002992f4ae12780b3da91b10bf7e47462b244d0be5b743e3242c016cdd88651acfe1b79a3d89717bfc7d9abb5cae6ea89cf768416c1fa4f1b8c38a34c6b16a53ca46bb9946ee1845623c1439d5b09a0deb31005d980c640bababacbadf51e31f3a6e5742bcba48500772bfa9a2cdbf9879382e4564ee024706f3743db8740fc06e07202c874c8022cd419fdc9f408af794c4891c4f7c9e6f763dccb6b331e6367af1b5d711138696e05852fdfc31c003665004d1badb2e4b96e2669f2e9fad87a876a99ecd8424269ffdf1ae43416e8a7cd0b848cf5d45a731305b43b5f95f5504a125a63f9de1425250384148464aa5ebdee32632c971f87979837b741438bc07362ade7e61ab181b1c4843555c7734157d31d9a24b3880373d2bc1c31980e95a671c73abcee5a2b3108ef92cd60cd3f4744181f0e437ed5d98cf3b4917ab584f1c1e5081cb12c4b365f0c930776c4201472e9d1cffbde0e05df7c49e3f6ed2fa6f3493d5091f559470807dca13aabcda368cea2b36f404d5e6a80706a54e83f997d3f82cebdb164fdaba442d823b5e7948220ac6a60f3c112599b8aa9b9e91240f63850c930fd10a6c653d2760eb47e918e28aa2166e4a5b596881a811e5055623a47e7b69289ef355e4013cb7ace598e9d42900b20c68c08fe98b07224c0bcb6258195f1e8879220ac1e22be8d0a9319bd1dcb4bcbfcd987d03eaf9738b87e94dc3d71694670fb195cde0155d7dfe88f3f84cd73a', 1454284800786, 1454284800786),
  (12, 2, 'destination', 'disabled', 13, x'8f246a65b6e4c74e2edead814adbfd42235472327aa6eaecc9005da2be3a113075ffd916eb1b4a35d15b7298f4b22c90c6a91ae8b0c74bddf49261854b214d918f532707d74206faa8fc82d8622463da77bab9d18b92dacd6dd1f4939e4609ff7ac715a1f42cf6873ee1efc38adc102f31f5cbf5a4e8fdfec74127cb13341a3d8358e0070eee8d612963ae5e1cafdaaa1df68712522afd4e5f243ef2d45d2d9cc4226bf0ffb9f33394e0b0f79db6543886db715d039a2d453debedc1a733b8accbdc94420e36ab62e7a9af6990992890993017f3d591f6589fc4170978e105e76236644e3c5591246c41fd3fb25b71a7a82c5387e8b85be799abd48a22e73d5f69b6adcb80f2e9a479a93c462a4d53d8f4da1ba995c384128256b588cb5723a29142fd3a37e9f37dcbd382832f6a610f0217d3b429655b807547bb74f728442451009cdfea9a4e34843f729d075cd8d7d4719f8bd0c0df7ca15040d3caa496e9c3fd6c5c45c5d4e8f6c385443ac5c2f32e7d8e9ac832b7ca97f42376ac01f1c27bc41f0065e4e63d24721a308f4a5884ef629bcd91552445c49338442fa1d7133895b6d64faf0956e47aa1051c1324f629402c22abfe440bdea9b7633ea8ecc7c78ba939fa24f7dd173d6d71307d6a1d0071497ddb1e972262c020d6855f1de0817e5ea48158194c566c2d9f69c6f1db6a19532236661f70392162c52e67d91f088c35148bf8e42d5b31c92a6deb34bc7d4db67691aeac07b2244c1e94b3515390694ca99f36c3634b526afac24827f669c8f12244200078a529e4fbea3e22a0d2fcc0a623eb72452d222bb7752e814b4a92eccd81913a20751624042384c4fa079b741b649b794568cfb2c7087ef38cf91208e9c09415ffa38d7c3be150c62d490d16a9d5305543a30f9439a2a656efcb2f', 1454284800794, 1454284800794),
  (13, 2, 'destination', 'deleted', 18, null, 1454284800803, 1454284801274),
  (14, 2, 'alert-channel', 'hook', 16, x'8f246a65b6e4c74e47342b36bf19d12423aa79a53591a6cf1756db604ad3421243dd2e16e061e318b8e97dec13a9105fe936b1164abf4d276049a5a73f42135ac85896c66a6d9c94abd2b026917f827b59d2d9d55431fbf13031387fc1da599b1e0bef75aee288f28c7b852040cea9305f401478a53c42552ad6f4153e5fd7fbba8b607f57dbd3b7441b9aaf1decbacc5db48391b825fce455c3fad00d98afe6cd151bd9febb98124577b8f872ab75d49c7c190c8def38d91222dc59d754021453d2cfa4b952a84eee55d6204a78df208b47232de9f928143a53c03a385cde53a1c87c76', 1454284800821, 1454284800821),
  (15, 2, 'monitor', 'site', 17, x'8f246a65b6e4c74e2b3ed57e2c119190d107e2c726c4872c521da99c65ee91fe0021a8ed6c2db98edf1b38324a1fe2863c28388dcd40cb58aed9cf7b248a67d472b90d1e53ce6a63b061e41b4420515feec52e9fd330febc93e3a7a4b6db60b961b9385017929fe1b62202cb232587404b9a353ee2361ebdee72ec0bae5b3125a12ef9630fcda554215282a231c77a4d6cd505672b8a15747f400f8b83875b20eab3d424e4ed9bb4d828634be2a1b20435c5e64c08fa6b774f7ef216086d2a8aba451f862a73cadbd314e14bc1cd40421f466829a5131d991e264b8372380aee516f24d94344209d20f6c4f9cae0b16cf71d7f572043101b57164cc59e7e4614', 1454284800832, 1454284800832),
  (16, 2, 'key', 'key_01man3ykytfqb9xckb84cmg0pj', 22, x'8f246a65b6e4c74ea6665d3b3a74f4f8fde41f15144e81567a4b2abe1cd8e03ad048e39a1dc5c323476c2a1284145ad8ff8acdc4b8ba1cb58a4e325a0eea024a78b9dee05485ffb5483c16519ea16aa83c09a0ce3f4397ee595483e46812c97f863019d0e4bb5d09595443ec7f68ad2a43a598a2894ba5a3517555720266178d10d067391ccab474065f3f3b4cf6cef597717ccf82ba2a4c5b145f232aebf9716996509c644829f7bbb450', 1454284802164, 1454284802164),
  (17, 2, 'key', 'key_01man3ykzafqb9xckhg4e5yw9d', 24, null, 1454284802179, 1454284802185),
  (18, 0, 'project', 'acme', 25, x'8f246a65b6e4c74ef4013449880f88c09d9f2cc43bd98cf9eb799b9b828168c16fb1593207885bff7fab38b0ff27f971797fe80fba4f758fdfa3ca35e48ca547cfd8aa615ca4', 1454284802191, 1454284802191),
  (19, 18, 'key', 'key_01man3ykzzfqb9xckrze66mpx1', 26, x'8f246a65b6e4c74e67689cb778478035da2f6940f59625be8db68fb31a80a3f3ac62aa845b282cf8361b494adf9cbea01b529e661f1d047d72a470d4c197ef4b9d27030f319ba469a5ccd5b067567b52ee6c9e0182dfe517bb7a7d9170b9690b3bad853278036186fc74c907efb8baf6302562ffd950afccd75ecd48ce29f1988a40b64a3ddca380f570c16c5ad788f082f4a663d7ef06915024958126face68e8428b466b752028b747', 1454284802199, 1454284802199),
  (20, 18, 'source', 'stripe', 27, x'8f246a65b6e4c74e3f289588b4fd167922215fa82c5f58e1d84eb507c0f6bff8ee67ba489e14acc5895665d77a841b60a721eda587dfbf3d0b3d61d69f4885ae470570c4b50490dfb6db84c59dae7a6902111b5ab6194d0ec368484cdf847c624e1a0a94cf7413ba71969c3473b6a4d89676d6c705710cef530ddfa5338200734351d5967edf2e87776aeef7958edf5bdf4a67183156fbdd821640cb22ab061be3f4a52da24686b0f72f227c769869c5561138d41e507811326eea1edf983f31ba8a7ca16156c476a184b08f0d9030564f432f8786ac4e19369a4581f13b3a75bc18e42e3064fc1f1101b927498be8dd94cb10d1d2b007c580678ce875cb319ac08b17ff9c4c809dedfb603f954fadc53ea9c8c678acdcf310028a9b1a5e', 1454284802207, 1454284802207),
  (21, 2, 'listener', 'stripe', 28, x'8f246a65b6e4c74ee5a855d5bd4f38bd9f4756c50ea56e0d8454de9dafe732cb76acf366ff0bba9a83a716bdb9078c516f25a70d331492f530562275ccf6b9bbbfabffc7b9c7def484f483d12dcd0585b93e52395c345960a6ac122c5dd02d8f107b3b', 1454284802230, 1454284802230);

delete from "routing_rules";
insert into "routing_rules" ("project_id", "destination", "revision", "rules") values
  (2, 'well', 5, '{"sources":["stripe"],"eventTypes":["well.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'dead', 6, '{"sources":["stripe"],"eventTypes":["dead.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'retrying', 7, '{"sources":["stripe"],"eventTypes":["retrying.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'hanging', 8, '{"sources":["stripe"],"eventTypes":["hanging.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'fifo', 9, '{"sources":["stripe"],"eventTypes":["fifo.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'keyed', 10, '{"sources":["stripe"],"eventTypes":["keyed.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'paused', 11, '{"sources":["stripe"],"eventTypes":["*paused.*","v2.*"],"payload":"both","deriveThin":true,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'limited', 12, '{"sources":["stripe"],"eventTypes":["limited.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'disabled', 13, '{"sources":["stripe"],"eventTypes":["disabled.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'deleted', 14, '{"sources":["stripe"],"eventTypes":["deleted.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false}'),
  (2, 'deleted', 18, null);

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  (2, 'ev_01man3yjnxfqb9xc7qj6y1b835', 2, 'stripe', 'received', 1454284800851, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 17, null, null, null, 0, 1, 1, null, null, null, 0),
  (3, 'ev_01man3yjstfqb9xc8mdg3eq53j', 2, 'stripe', 'received', 1454284800976, 'stripe', 'well.paid', 'evt_erased', 1, '2026-12-16.endive', 1454284800000, 'pi_3', 'cus_erased', null, 0, 'req_3', null, 'snapshot', null, 368, 17, null, null, null, 1, 0, 0, null, null, null, 0),
  (4, 'ev_01man3yjwefqb9xc921dzhfte4', 2, 'stripe', 'received', 1454284801060, 'stripe', 'nobody.cares', 'evt_unmatched', 1, '2026-12-16.endive', 1454284800000, 'pi_4', 'cus_1', 'acct_1', 0, 'req_4', null, 'snapshot', null, 392, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (5, 'ev_01man3yjwnfqb9xc9cted330dj', 2, 'stripe', 'received', 1454284801067, 'stripe', 'dead.paid', 'evt_discarded', 1, '2026-12-16.endive', 1454284800000, 'pi_5', 'cus_1', null, 0, 'req_5', null, 'snapshot', null, 366, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (6, 'ev_01man3yjytfqb9xc9yvtd1tqqx', 2, 'stripe', 'received', 1454284801136, 'stripe', 'dead.paid', 'evt_dead', 1, '2026-12-16.endive', 1454284800000, 'pi_6', 'cus_1', null, 0, 'req_6', null, 'snapshot', null, 361, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (7, 'ev_01man3yjz1fqb9xcacjs8nkws4', 2, 'stripe', 'received', 1454284801143, 'stripe', 'retrying.paid', 'evt_retrying', 1, '2026-12-16.endive', 1454284800000, 'pi_7', 'cus_1', null, 0, 'req_7', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (8, 'ev_01man3yjz9fqb9xcaw3eap764n', 2, 'stripe', 'received', 1454284801151, 'stripe', 'hanging.paid', 'evt_hanging', 1, '2026-12-16.endive', 1454284800000, 'pi_8', 'cus_1', null, 0, 'req_8', null, 'snapshot', null, 367, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (9, 'ev_01man3yjzqfqb9xcbd1aat663n', 2, 'stripe', 'received', 1454284801165, 'stripe', 'paused.paid', 'evt_paused', 1, '2026-12-16.endive', 1454284800000, 'pi_9', 'cus_1', null, 0, 'req_9', null, 'snapshot', null, 365, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (10, 'ev_01man3yk0jfqb9xcc54sw1cet1', 2, 'stripe', 'received', 1454284801192, 'stripe', 'limited.paid', 'evt_limited', 1, '2026-12-16.endive', 1454284800000, 'pi_10', 'cus_1', null, 0, 'req_10', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (11, 'ev_01man3yk1cfqb9xccjwtwx53hj', 2, 'stripe', 'received', 1454284801218, 'stripe', 'disabled.paid', 'evt_disabled', 1, '2026-12-16.endive', 1454284800000, 'pi_11', 'cus_1', null, 0, 'req_11', null, 'snapshot', null, 371, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (12, 'ev_01man3yk1vfqb9xcd3tc1xpws6', 2, 'stripe', 'received', 1454284801233, 'stripe', 'deleted.paid', 'evt_deleted', 1, '2026-12-16.endive', 1454284800000, 'pi_12', 'cus_1', null, 0, 'req_12', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (13, 'ev_01man3yk26fqb9xcdq05v5gbd1', 2, 'stripe', 'received', 1454284801244, 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', 1, null, 1790000000123, 'acct_1', null, null, 0, null, null, 'thin', null, 280, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (14, 'ev_01man3yk3zfqb9xce4qcsxsfac', 2, 'stripe', 'received', 1454284801301, 'stripe', 'fifo.paid', 'evt_fifo_1', 1, '2026-12-16.endive', 1454284800000, 'pi_14', 'cus_1', null, 0, 'req_14', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (15, 'ev_01man3yk48fqb9xceksma8wthc', 2, 'stripe', 'received', 1454284801310, 'stripe', 'fifo.paid', 'evt_fifo_2', 1, '2026-12-16.endive', 1454284800000, 'pi_15', 'cus_1', null, 0, 'req_15', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (16, 'ev_01man3yk4efqb9xcf4zrds6bp6', 2, 'stripe', 'received', 1454284801316, 'stripe', 'fifo.paid', 'evt_fifo_3', 1, '2026-12-16.endive', 1454284800000, 'pi_16', 'cus_1', null, 0, 'req_16', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (17, 'ev_01man3ykbpfqb9xcfkb1bmqfvb', 2, 'stripe', 'received', 1454284801548, 'stripe', 'keyed.updated', 'evt_keyed_new', 1, '2026-12-16.endive', 1454284810000, 'sub_1', 'cus_1', null, 0, 'req_17', null, 'snapshot', null, 372, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (18, 'ev_01man3ykdffqb9xcg71947b855', 2, 'stripe', 'received', 1454284801605, 'stripe', 'keyed.updated', 'evt_keyed_stale', 1, '2026-12-16.endive', 1454284800000, 'sub_1', 'cus_1', null, 0, 'req_18', null, 'snapshot', null, 374, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (19, 'ev_01man3yke5fqb9xcghv4b7yd8f', 2, 'stripe', 'received', 1454284801627, 'stripe', 'keyed.updated', 'evt_keyed_2', 1, '2026-12-16.endive', 1454284830000, 'sub_1', 'cus_1', null, 0, 'req_19', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (20, 'ev_01man3yke9fqb9xch67am8jt3y', 2, 'stripe', 'received', 1454284801631, 'stripe', 'keyed.updated', 'evt_keyed_1', 1, '2026-12-16.endive', 1454284820000, 'sub_1', 'cus_1', null, 0, 'req_20', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (21, 'ev_01man3ykecfqb9xchmaxpbyx8z', 2, 'stripe', 'received', 1454284801634, 'stripe', 'keyed.updated', 'evt_keyed_late', 1, '2026-12-16.endive', 1454284805000, 'sub_1', 'cus_1', null, 0, 'req_21', null, 'snapshot', null, 373, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (22, 'ev_01man3yknefqb9xcj1aen1sg5v', 2, 'stripe', 'triggered', 1454284801860, 'stripe', 'balance.available', 'evt_AsyjM8l6Fyeh17IOLBE49PFt', 0, '2026-12-16.endive', 1454284801000, null, null, null, 0, null, null, 'snapshot', null, 357, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (23, 'ev_01man3yknzfqb9xcja19062eqx', 2, 'stripe', 'published', 1454284801877, 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', 0, null, 1454284801000, 'ord_1', null, null, 0, null, 'frozen', 'snapshot', null, 320, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (24, 'ev_01man3ym0nfqb9xcm4jvwsj48g', 18, 'stripe', 'received', 1454284802219, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 27, null, null, null, 0, 0, 0, null, null, null, 0),
  (25, 'ev_01man3ymagfqb9xcmaxebd5xk9', 2, 'stripe', 'recovered', 1454284802534, 'stripe', 'well.paid', 'evt_recovered', 1, '2026-12-16.endive', 1454284202000, 'pi_23', 'cus_1', null, 0, 'req_23', null, 'snapshot', null, 368, 29, null, null, null, 0, 0, 0, null, null, null, 0);

delete from "plain_bodies";

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  (2, 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01man3yknzfqb9xcja19062eqx', 1454284801877),
  (2, 'evt_AsyjM8l6Fyeh17IOLBE49PFt', 'stripe', 'ev_01man3yknefqb9xcj1aen1sg5v', 1454284801860),
  (2, 'evt_dead', 'stripe', 'ev_01man3yjytfqb9xc9yvtd1tqqx', 1454284801136),
  (2, 'evt_deleted', 'stripe', 'ev_01man3yk1vfqb9xcd3tc1xpws6', 1454284801233),
  (2, 'evt_disabled', 'stripe', 'ev_01man3yk1cfqb9xccjwtwx53hj', 1454284801218),
  (2, 'evt_discarded', 'stripe', 'ev_01man3yjwnfqb9xc9cted330dj', 1454284801067),
  (2, 'evt_erased', 'stripe', 'ev_01man3yjstfqb9xc8mdg3eq53j', 1454284800976),
  (2, 'evt_fifo_1', 'stripe', 'ev_01man3yk3zfqb9xce4qcsxsfac', 1454284801301),
  (2, 'evt_fifo_2', 'stripe', 'ev_01man3yk48fqb9xceksma8wthc', 1454284801310),
  (2, 'evt_fifo_3', 'stripe', 'ev_01man3yk4efqb9xcf4zrds6bp6', 1454284801316),
  (2, 'evt_hanging', 'stripe', 'ev_01man3yjz9fqb9xcaw3eap764n', 1454284801151),
  (2, 'evt_keyed_1', 'stripe', 'ev_01man3yke9fqb9xch67am8jt3y', 1454284801631),
  (2, 'evt_keyed_2', 'stripe', 'ev_01man3yke5fqb9xcghv4b7yd8f', 1454284801627),
  (2, 'evt_keyed_late', 'stripe', 'ev_01man3ykecfqb9xchmaxpbyx8z', 1454284801634),
  (2, 'evt_keyed_new', 'stripe', 'ev_01man3ykbpfqb9xcfkb1bmqfvb', 1454284801548),
  (2, 'evt_keyed_stale', 'stripe', 'ev_01man3ykdffqb9xcg71947b855', 1454284801605),
  (2, 'evt_limited', 'stripe', 'ev_01man3yk0jfqb9xcc54sw1cet1', 1454284801192),
  (2, 'evt_paused', 'stripe', 'ev_01man3yjzqfqb9xcbd1aat663n', 1454284801165),
  (2, 'evt_pruned', 'stripe', 'ev_01man3yj4afqb9xc7bq6nnfwre', 1451606400287),
  (2, 'evt_recovered', 'stripe', 'ev_01man3ymagfqb9xcmaxebd5xk9', 1454284802534),
  (2, 'evt_retrying', 'stripe', 'ev_01man3yjz1fqb9xcacjs8nkws4', 1454284801143),
  (2, 'evt_thin', 'stripe', 'ev_01man3yk26fqb9xcdq05v5gbd1', 1454284801244),
  (2, 'evt_unmatched', 'stripe', 'ev_01man3yjwefqb9xc921dzhfte4', 1454284801060),
  (2, 'evt_well', 'stripe', 'ev_01man3yjnxfqb9xc7qj6y1b835', 1454284800851),
  (18, 'evt_well', 'stripe', 'ev_01man3ym0nfqb9xcm4jvwsj48g', 1454284802219);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  (1, 'dlv_01man3yjnxfqb9xc7r1jhsw8db', 2, 2, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800851, 1454284800902, 4, null),
  (2, 'dlv_01man3yjsbeh5tkv3brnkjxja2', 2, 2, 'well', 'delivered', null, 200, 1, 'dlv_01man3yjnxfqb9xc7r1jhsw8db', 0, 1, 0, 1454284800960, 1454284800986, 4, null),
  (3, 'dlv_01man3yjstfqb9xc8w5fg99a69', 2, 3, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800976, 1454284800995, 4, null),
  (4, 'dlv_01man3yjwpfqb9xc9kjwakschk', 2, 5, 'dead', 'discarded', 'server_error', 500, 1, null, 0, 1, 0, 1454284801067, 1454284801126, 5, null),
  (5, 'dlv_01man3yjytfqb9xca0w0ssknpq', 2, 6, 'dead', 'failed', 'server_error', 500, 1, null, 0, 1, 0, 1454284801136, 1454284801145, 5, null),
  (6, 'dlv_01man3yjz1fqb9xcajjgg37wt4', 2, 7, 'retrying', 'pending', 'server_error', 500, 1, null, 0, 2, 0, 1454284801143, null, 6, null),
  (7, 'dlv_01man3yjzafqb9xcb7seje98a7', 2, 8, 'hanging', 'pending', null, null, 0, null, 0, 0, 0, 1454284801151, null, 7, null),
  (8, 'dlv_01man3yjzrfqb9xcbpj0x17khr', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801165, null, 10, null),
  (9, 'dlv_01man3yjzrfqb9xcbs15ztg5aj', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 1, 1454284801165, null, 10, null),
  (10, 'dlv_01man3yk0qfqb9xcc9r1sknch3', 2, 10, 'limited', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801192, 1454284801258, 11, null),
  (11, 'dlv_01man3yk1cfqb9xccx092nz7az', 2, 11, 'disabled', 'failed', 'destination_disabled', null, 1, null, 0, 0, 0, 1454284801218, 1454284801259, 12, null),
  (12, 'dlv_01man3yk1vfqb9xcde7330g9g0', 2, 12, 'deleted', 'discarded', null, null, 0, null, 0, 0, 0, 1454284801233, 1454284801276, 13, null),
  (13, 'dlv_01man3yk2gfqb9xcdwp39gg4rh', 2, 13, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801244, null, 10, null),
  (14, 'dlv_01man3yk3zfqb9xceb5wfs22t7', 2, 14, 'fifo', 'pending', 'server_error', 500, 1, null, 0, 1, 0, 1454284801301, null, 8, null),
  (15, 'dlv_01man3yk48fqb9xcethzj9qbbe', 2, 15, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801310, null, 8, null),
  (16, 'dlv_01man3yk4efqb9xcfd2qymsp7r', 2, 16, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801316, null, 8, null),
  (17, 'dlv_01man3ykbpfqb9xcftyj1hs34x', 2, 17, 'keyed', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801548, 1454284801575, 9, null),
  (18, 'dlv_01man3ykdffqb9xcgehybqq0h1', 2, 18, 'keyed', 'skipped', null, null, 0, null, 1, 0, 0, 1454284801605, 1454284801608, 9, null),
  (19, 'dlv_01man3yke5fqb9xcgsr8b3e5r7', 2, 19, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801627, null, 9, null),
  (20, 'dlv_01man3yke9fqb9xcharz52jt19', 2, 20, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801631, null, 9, null),
  (21, 'dlv_01man3ykecfqb9xchtyccf62r7', 2, 21, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801634, null, 9, null),
  (22, 'dlv_01man3yknzfqb9xcjk752bmtx5', 2, 23, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801877, 1454284801889, 4, null),
  (23, 'dlv_01man3yktmeh5tkv5j385x978x', 2, 10, 'limited', 'delivered', null, 200, 1, 'dlv_01man3yk0qfqb9xcc9r1sknch3', 0, 1, 0, 1454284802021, 1454284802048, 11, null),
  (24, 'dlv_01man3ymagfqb9xcmm6e6abr0s', 2, 25, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802534, 1454284802557, 4, null);

delete from "plain_outputs";

delete from "plain_attempts";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "receipt", "lease_expires_at") values
  (6, 2, 6, 'ready', 1454288401480, null, 1, 1, 1454288401477, null, null, 1000, 0, 0, null, 4, null, 0, null, 1, null, null),
  (7, 2, 7, 'ready', 1454284801151, 2, 0, 0, null, null, null, 1000, 0, 0, null, 5, 1454284801180, 0, null, 0, null, null),
  (8, 2, 10, 'ready', 1454284801165, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (9, 2, 10, 'ready', 1454284801165, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (13, 2, 10, 'ready', 1454284801244, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (14, 2, 8, 'ready', 1454288401350, null, 1, 1, 1454288401333, '', 0, 1000, 0, 0, null, 8, null, 0, null, 1, null, null),
  (15, 2, 8, 'waiting', 1454284801310, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (16, 2, 8, 'waiting', 1454284801316, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (19, 2, 9, 'ready', 1454284801627, null, 0, 0, null, 'sub_1', 1454284830000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (20, 2, 9, 'ready', 1454284801631, null, 0, 0, null, 'sub_1', 1454284820000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (21, 2, 9, 'ready', 1454284801634, null, 0, 0, null, 'sub_1', 1454284805000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null);

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', 9, 2, 1454284810000, 17, null);

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  (2, 2, 11, 1454284801258, 1),
  (3, 2, 11, 1454284802048, 1);

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/3', 2, '1454284802534'),
  ('monitor/15', 2, '{"revision":17,"health":"up","since":"2016-02-01T00:00:00.840Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:00.840Z","durationMs":20,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', 2, '{"observed":{"until":1454284802395,"firstAt":1454284800851,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284802259,"at":1454284800851},"gap":null,"cursors":{"snapshot/self":1454284800851,"thin/self":1454284800851,"snapshot/acct_1":1454284800851},"reads":{"16832":3},"paidUntil":1454026718406,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285918619,"ranAt":1454284802619,"agreedAt":1454284802619,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}'),
  ('heard/20', 18, '1454284802219');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('prune', 'b9b11f3b-48eb-4a72-80a4-9fd30bb0b22f', 1798152619084),
  ('probe', 'b9b11f3b-48eb-4a72-80a4-9fd30bb0b22f', 1798152619335),
  ('reconcile', 'b9b11f3b-48eb-4a72-80a4-9fd30bb0b22f', 1798152620803),
  ('watch', 'b9b11f3b-48eb-4a72-80a4-9fd30bb0b22f', 1798152621287);

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  (2, 1798152613063, 0, 0, null, null);

delete from "shares";
insert into "shares" ("id", "project_id", "destination_id", "node_id", "slots") values
  (1, 2, 4, 2, 32),
  (2, 2, 5, 2, 32),
  (3, 2, 6, 2, 32),
  (4, 2, 7, 2, 32),
  (5, 2, 11, 2, 32),
  (6, 2, 12, 2, 32),
  (7, 2, 8, 2, 32),
  (8, 2, 9, 2, 32);

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries", "pattern") values
  (5, 2, 1454284801092, '[4,5]', '{"customers":["cus_1"],"eventTypes":["dead.paid"]}'),
  (6, 2, 1454284801485, '[6]', '{"customers":["cus_1"],"eventTypes":["retrying.paid"]}'),
  (8, 2, 1454284801351, '[14]', '{"customers":["cus_1"],"eventTypes":["fifo.paid"]}');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  (1, 'job_01man3yksqeh5tkv57w0z27dz8', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', 1, 1, 0, 1, null, null, 1454284801896, 1454284802021),
  (2, 'job_01man3ym2feh5tkv81xvnem9kn', 2, 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:02.274Z","dryRun":false}', null, 'done', 1, 1, 0, 0, '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', null, 1454284802277, 1454284802619),
  (3, 'job_01man3ymfkeh5tkv8nke20nkja', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'cancelled', 1, 0, 0, 0, null, null, 1454284802693, 1454284802702),
  (4, 'job_01man3ymgaeh5tkv9a00pzgcyk', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'running', 1, 0, 0, 0, null, null, 1454284802707, null);

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  (4, 'well', 0, 2, '[2]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  (2, 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01man3ykx5fqb9xcjzgctx4650', x'b25e4329a9b0bde60498e13b862e6d45a2253fc220867918dd567ef50d6ed5242c675400fd9f56b31d2491ae4dff667afe9e2495d514c609919a0fa45c0be94dc3735efe14dd4d04832f794662f77a0ca1e19aab42da90b675481eda419caba7d40e9d634011f6b71825af43b6cb8bcbd0db1a049f936b59fa570192bd704c7dd51eb893d5a863e334387a2d9b63f88fc44b1871561383ef55ccb8f4a5c10fa18520f9d7bd477e375cf29d2a99550238bbff42880737ff853280e3f25c8f514680acab4ac16db6047ff842b4fa3562ed21f9d7ce2bcae862ec98cac1b8c8485f1f3d7d051b406e91172558e2a8bcc941c8ca7bd183771ad5ff3da4f6b46ccf083bd6abdccf25e74ac7620f4404544f7c5073dd7ad37dad170306fe2fb2900ff6acc44790643f402ca62964b6af25a25d324c5acaef55c1dfa0d74023479d7a8700be68df', 1454284862108, 1454371202108);

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  (2, 3600000, 'all', '', 1451606400000, '{"events":1}'),
  (2, 3600000, 'source', 'stripe', 1451606400000, '{"events":1}'),
  (2, 3600000, 'eventType', 'payment_intent.succeeded', 1451606400000, '{"events":1}'),
  (2, 60000, 'all', '', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":108,"deliveryMsSum":251,"backlog":11,"backlogAgeMs":121650,"handlerMs":{"4":1,"7":1,"8":1,"10":3,"11":1,"12":1,"15":1,"17":2,"18":1},"deliveryMs":{"15":1,"17":1,"19":2,"20":2,"23":1,"25":1}}'),
  (2, 60000, 'destination', 'retrying', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":1,"backlogAgeMs":121650,"handlerMs":{"7":1}}'),
  (2, 60000, 'destination', 'hanging', 1454284920000, '{"backlog":1,"backlogAgeMs":121642}'),
  (2, 60000, 'destination', 'fifo', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":17,"backlog":3,"backlogAgeMs":121492,"handlerMs":{"17":1}}'),
  (2, 60000, 'destination', 'keyed', 1454284920000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":27,"backlog":3,"backlogAgeMs":121166,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  (2, 60000, 'destination', 'paused', 1454284920000, '{"backlog":3,"backlogAgeMs":121628}'),
  (2, 60000, 'source', 'stripe', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":108,"deliveryMsSum":251,"handlerMs":{"4":1,"7":1,"8":1,"10":3,"11":1,"12":1,"15":1,"17":2,"18":1},"deliveryMs":{"15":1,"17":1,"19":2,"20":2,"23":1,"25":1}}'),
  (2, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":44,"deliveryMsSum":119,"handlerMs":{"10":1,"12":1,"15":1,"17":1},"deliveryMs":{"17":1,"19":2,"23":1}}'),
  (2, 60000, 'destination', 'well', 1454284920000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":49,"deliveryMsSum":131,"handlerMs":{"10":2,"12":1,"15":1,"17":1},"deliveryMs":{"15":1,"17":1,"19":2,"23":1}}'),
  (2, 60000, 'eventType', 'nobody.cares', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'dead.paid', 1454284920000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":10,"handlerMs":{"8":1,"11":1}}'),
  (2, 60000, 'destination', 'dead', 1454284920000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":10,"handlerMs":{"8":1,"11":1}}'),
  (2, 60000, 'eventType', 'retrying.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  (2, 60000, 'eventType', 'hanging.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'paused.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'limited.paid', 1454284920000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":27,"deliveryMsSum":93,"handlerMs":{"10":1,"18":1},"deliveryMs":{"20":1,"25":1}}'),
  (2, 60000, 'eventType', 'disabled.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'deleted.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'destination', 'limited', 1454284920000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":27,"deliveryMsSum":93,"handlerMs":{"10":1,"18":1},"deliveryMs":{"20":1,"25":1}}'),
  (2, 60000, 'destination', 'disabled', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'v2.core.account[requirements].updated', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'fifo.paid', 1454284920000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":17,"handlerMs":{"17":1}}'),
  (2, 60000, 'eventType', 'keyed.updated', 1454284920000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":27,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  (2, 60000, 'eventType', 'balance.available', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'well.published', 1454284920000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":5,"deliveryMsSum":12,"handlerMs":{"10":1},"deliveryMs":{"15":1}}'),
  (18, 60000, 'all', '', 1454284920000, '{"events":1}'),
  (18, 60000, 'source', 'stripe', 1454284920000, '{"events":1}'),
  (18, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":1}'),
  (2, 3600000, 'all', '', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":108,"deliveryMsSum":251,"backlog":11,"backlogAgeMs":361806,"handlerMs":{"4":1,"7":1,"8":1,"10":3,"11":1,"12":1,"15":1,"17":2,"18":1},"deliveryMs":{"15":1,"17":1,"19":2,"20":2,"23":1,"25":1}}'),
  (2, 3600000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":1,"backlogAgeMs":361806,"handlerMs":{"7":1}}'),
  (2, 3600000, 'destination', 'hanging', 1454284800000, '{"backlog":1,"backlogAgeMs":361798}'),
  (2, 3600000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":17,"backlog":3,"backlogAgeMs":361648,"handlerMs":{"17":1}}'),
  (2, 3600000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":27,"backlog":3,"backlogAgeMs":361322,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  (2, 3600000, 'destination', 'paused', 1454284800000, '{"backlog":3,"backlogAgeMs":361784}'),
  (2, 3600000, 'source', 'stripe', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":108,"deliveryMsSum":251,"handlerMs":{"4":1,"7":1,"8":1,"10":3,"11":1,"12":1,"15":1,"17":2,"18":1},"deliveryMs":{"15":1,"17":1,"19":2,"20":2,"23":1,"25":1}}'),
  (2, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":44,"deliveryMsSum":119,"handlerMs":{"10":1,"12":1,"15":1,"17":1},"deliveryMs":{"17":1,"19":2,"23":1}}'),
  (2, 3600000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":49,"deliveryMsSum":131,"handlerMs":{"10":2,"12":1,"15":1,"17":1},"deliveryMs":{"15":1,"17":1,"19":2,"23":1}}'),
  (2, 3600000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":10,"handlerMs":{"8":1,"11":1}}'),
  (2, 3600000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":10,"handlerMs":{"8":1,"11":1}}'),
  (2, 3600000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  (2, 3600000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":27,"deliveryMsSum":93,"handlerMs":{"10":1,"18":1},"deliveryMs":{"20":1,"25":1}}'),
  (2, 3600000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":27,"deliveryMsSum":93,"handlerMs":{"10":1,"18":1},"deliveryMs":{"20":1,"25":1}}'),
  (2, 3600000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":17,"handlerMs":{"17":1}}'),
  (2, 3600000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":27,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  (2, 3600000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":5,"deliveryMsSum":12,"handlerMs":{"10":1},"deliveryMs":{"15":1}}'),
  (18, 3600000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 3600000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'all', '', 1454285040000, '{"backlog":11,"backlogAgeMs":241793}'),
  (2, 60000, 'destination', 'retrying', 1454285040000, '{"backlog":1,"backlogAgeMs":241793}'),
  (2, 60000, 'destination', 'hanging', 1454285040000, '{"backlog":1,"backlogAgeMs":241785}'),
  (2, 60000, 'destination', 'fifo', 1454285040000, '{"backlog":3,"backlogAgeMs":241635}'),
  (2, 60000, 'destination', 'keyed', 1454285040000, '{"backlog":3,"backlogAgeMs":241309}'),
  (2, 60000, 'destination', 'paused', 1454285040000, '{"backlog":3,"backlogAgeMs":241771}'),
  (2, 60000, 'all', '', 1454285160000, '{"backlog":11,"backlogAgeMs":361806}'),
  (2, 60000, 'destination', 'retrying', 1454285160000, '{"backlog":1,"backlogAgeMs":361806}'),
  (2, 60000, 'destination', 'hanging', 1454285160000, '{"backlog":1,"backlogAgeMs":361798}'),
  (2, 60000, 'destination', 'fifo', 1454285160000, '{"backlog":3,"backlogAgeMs":361648}'),
  (2, 60000, 'destination', 'keyed', 1454285160000, '{"backlog":3,"backlogAgeMs":361322}'),
  (2, 60000, 'destination', 'paused', 1454285160000, '{"backlog":3,"backlogAgeMs":361784}');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  (1, 'inc_01man3ympheh5tkva7pjjce2e9', 2, 'dead_letters', 'dead', 'destination', 0, '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', 1454284801145, 1454284922811, null, null, null),
  (2, 'inc_01man3ympjeh5tkvagfts0t420', 2, 'dead_letters', 'disabled', 'destination', 0, '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', 1454284801259, 1454284922811, null, null, null),
  (3, 'inc_01man3ympjeh5tkvb6ptbjmny6', 2, 'source_silent', 'stripe', 'source', 0, '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', 1454284802534, 1454284922811, 1454285042939, 1454285162957, null),
  (4, 'inc_01man3ympjeh5tkvbks5k19t0g', 2, 'destination_failing', 'dead', 'destination', 0, 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', 1454284801092, 1454284922811, null, null, null),
  (5, 'inc_01man3ymppeh5tkvc1gf6rw1bn', 2, 'backlog', 'fifo', 'destination', 0, '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', 1454284801310, 1454284922811, null, null, null);

delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  (1, 2, 14, '{"id":"alert_01man3ympjeh5tkvafh2g1fe9p","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ympheh5tkva7pjjce2e9","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.145Z","openedAt":"2016-02-01T00:02:02.811Z","resolvedAt":null,"summary":"\"dead\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', 0, null, 1454284922811, 1454284922811),
  (2, 2, 14, '{"id":"alert_01man3ympjeh5tkvaz8r0bde9x","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ympjeh5tkvagfts0t420","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.259Z","openedAt":"2016-02-01T00:02:02.811Z","resolvedAt":null,"summary":"\"disabled\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', 0, null, 1454284922811, 1454284922811),
  (3, 2, 14, '{"id":"alert_01man3ympjeh5tkvb90c60zv8n","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ympjeh5tkvb6ptbjmny6","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:02.534Z","openedAt":"2016-02-01T00:02:02.811Z","resolvedAt":null,"summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454284922811, 1454284922811),
  (4, 2, 14, '{"id":"alert_01man3ympjeh5tkvbxt1spcmnx","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ympjeh5tkvbks5k19t0g","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.092Z","openedAt":"2016-02-01T00:02:02.811Z","resolvedAt":null,"summary":"Every attempt to \"dead\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', 0, null, 1454284922811, 1454284922811),
  (5, 2, 14, '{"id":"alert_01man3ymppeh5tkvcd5e7e4awd","type":"incident.opened","project":"default","incident":{"id":"inc_01man3ymppeh5tkvc1gf6rw1bn","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.310Z","openedAt":"2016-02-01T00:02:02.811Z","resolvedAt":null,"summary":"\"fifo\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \"concurrency\" or \"rateLimit\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \"deliver\" is running."}}', 0, null, 1454284922811, 1454284922811),
  (6, 2, 14, '{"id":"alert_01man3ymr6eh5tkvcxe77rvp7s","type":"incident.resolved","project":"default","incident":{"id":"inc_01man3ympjeh5tkvb6ptbjmny6","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:02.534Z","openedAt":"2016-02-01T00:02:02.811Z","resolvedAt":"2016-02-01T00:06:02.957Z","summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454285162957, 1454285162957);

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  (1, 2, 15, 1454284800840, '{"at":"2016-02-01T00:00:00.840Z","durationMs":20,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  (1, 'rej_01man3ykyjfqb9xck1j7vr9r8x', 2, 1454284802152, 'stripe', 'stripe', 400, 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', null, 0);

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  (1, 'aud_01man3yj0fe048f35xjk3hp7a4', 2, 1451606400156, 'startup', 'source.create', 'stripe', null, null),
  (2, 'aud_01man3yj3ke048f3662p4xhaft', 2, 1451606400260, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', null),
  (3, 'aud_01man3yjgkeh5tkv050w9mth0b', 2, 1454284800671, 'HOOKLEDGER_API_KEY', 'destination.create', 'well', null, null),
  (4, 'aud_01man3yjheeh5tkv0d0gk9d3c4', 2, 1454284800703, 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', null, null),
  (5, 'aud_01man3yjjbeh5tkv0gymc7ng9b', 2, 1454284800721, 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', null, null),
  (6, 'aud_01man3yjjqeh5tkv0t8kn223qk', 2, 1454284800747, 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', null, null),
  (7, 'aud_01man3yjk0eh5tkv12x5p49qq7', 2, 1454284800756, 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', null, null),
  (8, 'aud_01man3yjkbeh5tkv1ekwxwmw0c', 2, 1454284800767, 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', null, null),
  (9, 'aud_01man3yjkmeh5tkv1p27crgzrq', 2, 1454284800776, 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', null, null),
  (10, 'aud_01man3yjkzeh5tkv1sptfbgc95', 2, 1454284800786, 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', null, null),
  (11, 'aud_01man3yjm6eh5tkv21kvy62y3a', 2, 1454284800794, 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', null, null),
  (12, 'aud_01man3yjmfeh5tkv28e47ektq5', 2, 1454284800803, 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', null, null),
  (13, 'aud_01man3yjmteh5tkv2p096839a2', 2, 1454284800812, 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', null),
  (14, 'aud_01man3yjn2eh5tkv2s8zkzdn20', 2, 1454284800821, 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', null, null),
  (15, 'aud_01man3yjnceh5tkv327b4gv4kx', 2, 1454284800832, 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', null, null),
  (16, 'aud_01man3yjsfeh5tkv3jptr2k10r', 2, 1454284800965, 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01man3yjnxfqb9xc7r1jhsw8db', 'dlv_01man3yjsbeh5tkv3brnkjxja2', null),
  (17, 'aud_01man3yjvreh5tkv3w7k4nabth', 2, 1454284801038, 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', null, null),
  (18, 'aud_01man3yjymeh5tkv422ay9h2jq', 2, 1454284801129, 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01man3yjwpfqb9xc9kjwakschk', null, null),
  (19, 'aud_01man3yk34eh5tkv4a4cgfk24r', 2, 1454284801274, 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', null, null),
  (20, 'aud_01man3ykbdeh5tkv4jvb8kwz95', 2, 1454284801535, 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', null),
  (21, 'aud_01man3ykdzeh5tkv4y5y9gg4gd', 2, 1454284801619, 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', null),
  (22, 'aud_01man3yksteh5tkv5b4epgskmj', 2, 1454284802000, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man3yksqeh5tkv57w0z27dz8', '1 matched', null),
  (23, 'aud_01man3ykxxeh5tkv5x1jt7vq6y', 2, 1454284802129, 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', null),
  (24, 'aud_01man3ykyzeh5tkv64xdkpt4dg', 2, 1454284802164, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man3ykytfqb9xckb84cmg0pj', 'read', null),
  (25, 'aud_01man3ykzeeh5tkv6b4bqg3zsk', 2, 1454284802179, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man3ykzafqb9xckhg4e5yw9d', 'admin', null),
  (26, 'aud_01man3ykzmeh5tkv6mnjkvhh43', 2, 1454284802185, 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01man3ykzafqb9xckhg4e5yw9d', null, null),
  (27, 'aud_01man3ykzveh5tkv6vhv7tbcsh', 2, 1454284802191, 'HOOKLEDGER_API_KEY', 'project.create', 'acme', null, null),
  (28, 'aud_01man3ym02eh5tkv72qxbv93s1', 18, 1454284802199, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man3ykzzfqb9xckrze66mpx1', 'admin', null),
  (29, 'aud_01man3ym0aeh5tkv7e9pksmw9g', 18, 1454284802207, 'key_01man3ykzzfqb9xckrze66mpx1', 'source.create', 'stripe', null, null),
  (30, 'aud_01man3ym1aeh5tkv7hp9yqjjtc', 2, 1454284802239, 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', null, null),
  (31, 'aud_01man3ym23eh5tkv7ytfs5yehc', 2, 1454284802259, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', null),
  (32, 'aud_01man3ym2peh5tkv8d457ammqz', 2, 1454284802283, 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01man3ym2feh5tkv81xvnem9kn', 'stripe', null),
  (33, 'aud_01man3ymfpeh5tkv8x4wb0svgj', 2, 1454284802699, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man3ymfkeh5tkv8nke20nkja', '1 matched', null),
  (34, 'aud_01man3ymfteh5tkv97686t9m39', 2, 1454284802704, 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01man3ymfkeh5tkv8nke20nkja', '0 of 1 done', null),
  (35, 'aud_01man3ymgkeh5tkv9ptxssv1jc', 2, 1454284802724, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man3ymgaeh5tkv9a00pzgcyk', '1 matched', null),
  (36, 'aud_01man3ymj5eh5tkv9se67128wf', 2, 1454284802778, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null),
  (37, 'aud_01man3ympyeh5tkvcpahcmsngk', 2, 1454284922930, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  (2, 2, x'0100004d96603e8e73c18971d5c8d0883a8ba2e41afcc53bdc9d23a4cad98b507e09ced7026bbfc1d8ebf1dc999df71acf087fd2d6e7c129adf242c27f85524b1c13a2f2ca12b9a342f3f9d22e1e3dbeb6468ba6c0c7ddd92b737ab5c5f53d35d3605a38a7e598b485710238b27c4c4395a03b24e47969b30ff8b7c7de8b3b9e4ccfd01497483150184aba5946a501eae93010f708b89a05d2ae57c4b1c7af74df0c934453efd523fc'),
  (4, 2, x'010000bc466d27b962639ffc42c34d91872ac039f45aa3cbafcbf7e5e6d600bf45d5ba3e4f982c9802dc8ac73b7878d061fd0c12dfb57d4107214252b9753420da2d20f3c59a314f4205b2f94da8fb06745e377a57d3d3ea70af708e639aa9d168052a631fa3f7b53db9386c69423506f65341a127151c661cfbd1ae081bda42b6ddb2fbdd98210c0866866ce0b50aa73dc9eedf47e0241a3ebc61f4029b71833bbfbb'),
  (5, 2, x'01000033ba7dcab484819af0cefead19948bf46ba9bcb042e7d870c1f2561c1d875dcf26153abf1c219faad7f2b6108279786d4982af4326de28ab1bfd3f65139f45425783ef5386c97fc20df639a18677a904bd80db8ac5eddb260f42282fda1ca470a0042ff2d89d0d7a09b37bdd8f3b5373ef09f641be2725dfaefc74f3edced9f9d3a80c0ab44be24483743efe'),
  (6, 2, x'010000482a7b0086f0a32122c62dcece625845383ef6bcea0ce69d31fd17efd01a9b45d45cb43270899d72135a90604698fe851f45b839549969b110cd66b64f1380a8a813440e37e1a2f57d975abaf8699ea90f7e5a5f2565c6ef76124f5ed0901d07f4b0426b4ff063a4afb5aea88f7ce67bc45ac90aa84707e26e6769ff05290d27d48a20f96dd1ec43a8fd'),
  (7, 2, x'010000ea4faf2920565c0169ddf16adfdc74e48d4cf7ae18aee26b5d3b27a5a380538b3716baa939a569de0dc06126e081ad9cb29b101e82bc7d7643cd7b78ba350fec6f761f89f3e8bca6561a1d6e054a4f7abbc440c492fa1fc8d7d16be74cb5b4f66a0cbb0119a27e57b3a588a5ae5cdacb3e21442f16dfbddf15f30c6ae73a8e4f34c6b3e06a9f1087b3692aea3e'),
  (8, 2, x'010000cc7e6daea3980b459b96578c951d4d0a4e400169927be8ff0764c90aeeb548948d74105c5d6e5101b261e3945417799952587fa633aef92b1b3e2996786c3221b0bb73fd357a4b12353b52f6c9d17dd817f4186ac2430dea605e930d878cc9571432d703af399ffbc10d1a52a46d32933982c5a156ff283def8d84ea82bf12416fd8f74394a641b4801ae806'),
  (9, 2, x'010000709bbb0cba0e99effeda1c146ec0b6c4d048f91be338c47b0250916527461fbe626f40d587851dea1a203d3ff7a83cb40e4dc8925a2215b1e4c282d02ab5a57596597d2c165a501e15483ffb3f8f062711828fb3ec94e66cef46bbbd2ad4fdaa19968b120364341e7826cf08ba3aa8cc6e1f3ad3ae007b3484167beb34846cc39f7dac2ddb1ec324e2'),
  (10, 2, x'0100009b743dc778fa4374cc232f7b50a22e4d054eae4cae870bc8eab93f34d6b0207300981a9ece6699a53683556e020b8cfdb02d9159cc81de12fbad41cd18a1d4e244c55ab38e87717dbae8872b86e481573a549292f44bab6889f47b311006f9539c5cab148f6df8b96afbc145d8bce9b87317d0e29b5e0c5255e187b5682498480834f0d0a6cbe57b0341a1e894'),
  (11, 2, x'010000b294c6c2a75366a51e894ef9359852603e73bb98adb88f8c30803ad61180069db44c0ec9b95487a17e20bcfa139401e45b2ac3eba0a72fa64eff0a80a9dc6c353c7aa28d60076db42b1b400f8234bf23d8686a7036b3c8e2f18514970f430328d1c598efcc08b9f7a24e4a047f3e2bdefaaca9e7e9b3a86b66636f156a538ccb4b84d6f69e3b5fdbfc'),
  (12, 2, x'0100009b51e19c2af335f9ae201d2234c2621a291a38fdf7847a8973be76074bbce3e3a14229ba8a7aeac41d99438ff7d169b61c16456c5be497e90545ee4e53bef76b3b552393f9d74f14553f822b194e67c9a8f56cc974dae0beae2755f57ae30bf96c4c5746138ba35d5b78b3de11c3cc359eb801b6c60efad7502e116d7a7338c71cd1192489db4861995956ef'),
  (13, 2, x'0100000eaeec940980e84b00efa5870a47e3ba7317d5b17796d1346b964275eaecfeb09f234853be42615212a1bd07335adb8b3f8d582dacc0439fd8c8b2dd78bba2739458431c5bde5526a3f359a2adb4f080dc3b1d3e5777e9b9757a538ed8db233b02cafac95b14649b7991713d481abededdeb90a02cec6dd5bf0f0a0e1d05337ea532ef0af53c10a46c9fa3df97cc36c43d020fd982d58c0932617ba05b8a383234fda2bcac53826773b43650de255579244c9e9300898806'),
  (14, 2, x'010000a322f9aa60ce67dbd5293520db006604b537bbd02aeab492276fe5edc12d9d459e598f605cafd0e861801499134b60f1e2f5ccf3ba7ea97a170311493e84ee63d5084a5c02c7b92232b324c5a7ebbe5f8884b34a6eb902e3b0b8b9f0245abf1a4e6d266ab64aae78e7b459dfc8869ae66064cfe270ee1efc8c6b4bf444663adad8cde97862777a2bf1e4cf467d'),
  (15, 2, x'0100007313350c7efb1b229e08f84ae06904707a4d82da77774f67d5dff7156d68847d09a2f9d96fd45ab660c379a30da5e2663ac584a672bb25f7f636e8e32f8d36be5aff4de7e10b3248c90ba104e76bc98cdce582c3e7cc1fbac3dfa53b4af498938e300e210a4c44c752ce1e8aca8e118e453d392d27a6ef8a18beeded6f2e68b91f67275974834be084895b3bcb'),
  (16, 2, x'0100007e5ee959e349ebd6ca6eaab711b096832cff59d0e478da29f444b6d91b7bd7e1af162e07692abe718102060c9c26f9aa18a4ee78e2200276dbb511ce90412d760fa2696b18056152231b971fb76168cf1679cc3fe6d970546b1bfca5c796d53c92cc08433b32aad2c94f7e4d732f034ca9a24fb36d0e641a4c641c5ca49d8a050d76285f8dc1e8430468dba243'),
  (17, 2, x'01000064bad7d780f7c60e3bfd0d551f3fd552951929f565b185e0e12ab1ad53bc6e55985780351289fd36e37be8b25d7f26a2d7cf8afb1192b9743426a74513a07a03245362656cc1afa904ce421b72667ca8efcbcdb5eb49b7fe6cd6ab2303d0187ce17a737b3ea13fb45381acd490ea3b5b92a9ace7f40c12720c2f46beba5283dc5869b33f69683f28d993420af8376b70f1'),
  (18, 2, x'010000cdad763eed4a4d29bbe8774232600bf162a8d5b0e4a29fff5a426e749137948b6016a6ec163335471628f9c8e2401ba7f01bb8c2c512120a7c839fcb8188da82c5ade386dcdc7d516abee57f39eb0da8970c02b924a648166b1922ed5e34b6c1368851b0c99b244fab3e7c30e91e889e7aef40ee5d46ab50cad5fd56315119be0e1e72e97084dd35491f307676b53768a8'),
  (19, 2, x'010000ece40bb628ff2184af868b3f2854fafd272b62177b02a9cc58c67985e8ba3ff21fb000e5266d56105a3a9776418d3fb042ab37a00da28dcec9d12b2e0b04be9ad6a88e737f8956f27420bc4b133bf6d685246e5900e02bcbd02b5b3d809bad0f45c9366759fa3725a8ba739f4c9a2f3e0f920780ada7379620ccf1c6489967d9f9734595ce8b1a9d8121bde5775cc0'),
  (20, 2, x'010000c56688b0f8223ca9e4f5c6cbc87d3fbd527430b2800cac6503f5828de8767a22dcf7d9bd6294362cc0c43425609477c2ec1c1882fafb9206d27f62df8bf011f05e7b4110e213e2ebd5f079f2fe8feb1e2bb5e9ae4d6dd8614337bd587f3c2f42c6c30739a1ca8258b1a8507ce614ec1238d3c2f6bae18ce15321806777170b2df4ef7f895e5af8a348e736364ccc9f'),
  (21, 2, x'01000023c621e02f3fa2895f4be6b7af020bd0e0be39e1505380258ea65ef2532aafe7c016a9800d04037c904b148a0ed107e9a5ce87bcc551672e063b2a762e165e909b3de1db6aef6f72215c2060245300a246790b4d71939215eaaec61a646f434bb87db635d11afb2d5aab842fbce4f5e44fd996e17cda1848a1099d5abc55870ff5f046e05f7ed1b996a3feb82a98b75b62c071'),
  (22, 2, x'010000a969bb5142c247c96eae0a66eb8a734fc9082fc555f218f348c7a41c648949a6b70268d4ccba4497fa4e54b57bc963cdebbf839e73862ce5e4ae73127e418141aeb2601996c918424a3c6240362201f9ac77eec734dd17e9208ab726f67ced91ac140414a6fa29f4ef6108fbab63beb116b32dda5a'),
  (23, 2, x'01000059514a38f65edbfd03d257c8eda58249ec5cc89fa846646f4be6732515dc72147c2dda2e2ab6e8630f633e7b4477b1da1ee12d7ebac5194bb12c54ed120ef45c1182d3d2c5ce50d214b8449310afc99299367281c3b0c87fd017c6148ee33c5771541b76484b1d04afde95f58db4c9e8fc2fb260ffedc09fc2b57566ac'),
  (24, 18, x'010000b982e8a3b1f25fe1d3272e49f8969e52d9616b750d65a79b8bd86f5724cc8364c55b2b4fd921ec8f96eeb939410a014f94883fb3a1ae847099a40a6ee5a439710e7744a3081b13a2639e38d23e385d8a7e31c751516194dbd4982b2fb88bdeea70273edfa176d1a7856d698cf32a5369906ed1480145cfe84adea4d6a5c340d028752d6c84688da87deb7b63a01086ebd7e3860ae7b12554e3b9753bbde2ef0add1039d04edf'),
  (25, 2, x'01000069eab5c66cbaa08428a9eaf55b20acc5a37954416c136070df486dfa0e8c00e97294f36a8444e1deb53abc60bcf6031ebf71e30ab74d9b55c6e752c881f2fac27757216f343a917e7d014e189b892a1b20132f2853dffc5245aed40c641a55d3dbefbcd18f94');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  (6, 2, x'000000a67a60f37b926ef50584d17babe74c1565b3dda3232ca787b24f1b342ba65189e6f01743c7832278e4370b84f847a0ae1c669454');

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  (1, 1, 2, 1454284800883, 'http://handler.test/well', 19, 200, null, x'', null, null),
  (2, 1, 2, 1454284800974, 'http://handler.test/well', 12, 200, null, x'', null, null),
  (3, 1, 2, 1454284800990, 'http://handler.test/well', 5, 200, null, null, null, null),
  (4, 1, 2, 1454284801088, 'http://handler.test/dead', 4, 500, 'server_error', x'000000fb3a33753de9a4f04c9f071ced8aa97201c5ca4dd6832a2a37768e72574083efefb4de8c430e4cb6c8c448a0c3d8fb4d86a80d4354b85233e51e5f003f6789a89ffcbde0cf7926156dc3b7a9a8be0748ace557988dc780893b8165f1c99f861a24a168bc35ff49bb9005ca81944089b2eb912b1faf', null, null),
  (5, 1, 2, 1454284801139, 'http://handler.test/dead', 6, 500, 'server_error', x'0000003fed7574b4cf001329cacff25e9939a57d114416a6e5e81a2cc487c730e240c99a242781d1972cc9ede62fabcc48ba08df5c3801504135d7d1e6a3b3cadf60dfe899de63380888de6439050ea504ae99011265f497319cdd970eaa37c4c42f3e40527ad4d79d8d57060c4cffd5174d14c0f0e81204', null, null),
  (6, 1, 2, 1454284801477, 'http://handler.test/retrying', 3, 500, 'server_error', x'000000feca4d78f640a1825c2ca68a71e3859da750ee4b4e4327cbf04a9966ae2dfec9c4a52f6530eb1d1edb454afa4993d5293bc5163e1d26f830b1859300ee25890a1f8e63643c570c1bbfd2bd8ab3d91d962bcbb726070bda2ff6146ec2e80231c734bdacaadd35eecf0bee2becf24f63a6f1fd05cc5d', null, null),
  (10, 1, 2, 1454284801236, 'http://handler.test/limited', 22, 200, null, x'', null, null),
  (11, 1, 2, 1454284801259, 'http://handler.test/disabled', 0, null, 'destination_disabled', x'000000ea3acf97389f5009984a70a2b29124e121466111e94b642b5e26a9401322e22a38d83229c1d8e1fba1d849b720b1f51294fbbca3ea92e3654fb679077394179e5bfe46258e1d073497649470ab5d707bb2b85ee6b564b16590b30791d658d2b723d076693537af1137', null, null),
  (14, 1, 2, 1454284801333, 'http://handler.test/fifo', 17, 500, 'server_error', x'0000001a708a6eb9529fc45add2284c99a2905f76ff93d81336f5205fc91137a5c2acc4f8878f0fef26204240c19c8c9a4f1a6ed2c0a76b98833aecd82ce47cc846ac3d8a93445db165a7eef7816baea34ee95e946af6ba6d96dcd50fc96c87598955d5b83ed15fea925d0ccee6c33ac7f3dd7da4fe98d21', null, null),
  (17, 1, 2, 1454284801573, 'http://handler.test/keyed', 2, 200, null, x'', null, null),
  (22, 1, 2, 1454284801884, 'http://handler.test/well', 5, 200, null, x'', null, null),
  (23, 1, 2, 1454284802043, 'http://handler.test/limited', 5, 200, null, x'', null, null),
  (24, 1, 2, 1454284802549, 'http://handler.test/well', 8, 200, null, x'', null, null);

delete from "backlog_tasks";

delete from "links";

delete from "quarantine";

delete from "job_rows";

delete from "sessions";

delete from "sqlite_sequence";
insert into "sqlite_sequence" ("name", "seq") values
  ('resources', 21),
  ('audit', 37),
  ('nodes', 2),
  ('events', 25),
  ('deliveries', 24),
  ('probes', 1),
  ('shares', 8),
  ('spends', 3),
  ('jobs', 4),
  ('rejections', 1),
  ('incidents', 5),
  ('alerts', 6);

update nodes set expires_at = 0;
update turns set expires_at = 0;
