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
  (1, 0, 'data-keys', 'data-keys', 1, x'8f246a65b6e4c74ee61f09a00328430f804fdd5a443dab43d966f84badc6fe171f6e8afca14affc3d29cb7c2992b0d334eab0dc863d3e69533c204c8aedfbd93a227d70864931c403c695e9e6391058c13ca39298bf1bcec5010137309202918fbea3bfe48f8b729125b11aabc9e9c7612cfdfc67e8a4db0b04c035a72c0c1864f0bba45cae35922942994e24eae9624ce081fa697a6199d05ebbb5df3071de5d4b8f266bb7495087e0fbd501a', 1798139821515, 1798139821515),
  (2, 0, 'project', 'default', 2, x'8f246a65b6e4c74e3bf5974595240fb4e3a7d313567fc3df8c3d7d4385e2944df26e839b8099a997d46f78438cb471d583c37fac7a964a994f8da3390abf614956bc', 1451606400094, 1451606400094),
  (3, 2, 'source', 'stripe', 31, x'8f246a65b6e4c74e9e6af0ce3675c8e33a68a915a74b91e1b5dec33d5b47faa8563deb386548cb4b27f796b2fb6f378a44460a92f0d5aea6c0231f4744366d0b36674a8ff8f0400c38e5a8285dbeb898f60ea0eb40ca4be493a2c2acea8627d8f477b3795beeb8b270b96ba078b155f87666cb1c8722e6018fec8e5e5cbd5ba8698a6056af467a250792e11b50c881cdd07820052b558bb0d3eda1bdb640064f5415a131505524c6669a0a7eecee51a83e4da76535b4698c805a172dd88fbd6efc645b381779399bf59e0cd5f92398a25172970ac5567a7f56a3d8ac32c5503958ebd22fbbcecaa05a9aceea5b326fe2ebe0d15c53e8200abae414ece13fa14e04908f56411fa8ec059e06b8429838e4b53e9aee0b67c4eb4b83ab90d9cc566c013f0112a0613462a20d9e24871ac72ef2b7ea1764c11e7061a580d263c2f2b5b62166843876aa5147c4e6e7430e038527c132b5f28e33fed024b9dab97b464e5eb6f4506e88c4a9f4f9c4b3adb10543fc4d86c513afa8f85ca23ca717bb03982c57b75c1f35684bbb0c3f00eacca9fb3ae10ee579d4b1eebad79cdf515312d894e15585e3e4be5cfed30bad7d43deb045076ba26df593c968998d88ba3e8275237dfdcfb1f5', 1451606400097, 1454284922741),
  (4, 2, 'destination', 'well', 21, x'8f246a65b6e4c74e383338995aecbb388a8ea38ebe989f05f0a0b1856b086970bc94781b018cd5eb0cb74675e890afe96e76bdc4e1504ee6d975385248b7970477ddab45e5430f98e05b5bd6b451dd21345b4a0b34fd2dd8ef49ec3321877a9156a738a6d3bf53a9f34784373eea4a661ceb5262d36172dcced3a6a2e405bf82907585b160f772af26cdb60b68b0835183c58ba077d03a868495a867d37d5cf2dfa4821e3d69f62a43c61e772c7c02714bcd2c72b1322483262d7b199b56a031c065b555223d92c5af9e3764fd8ad4b18a5e1a77405c29a3e3a73d03dca0a5176f192bd403c2ca9bbd25d3f5079d111a495762bff248a91c444af9f47c28db06dd2014c7a82753ed6db71aad4b8bbb06799c0ffe06895ac160db39c5258cff3ded5f35792cd9ba71f59d657b3a05ed5fc30976ed456aa01b32d8fbc76c7306b91fae58da1ec621e6b04037ac0b8224209802978f269ac41e2b5d9f4c25912aba98de60d776a446f14a16d4623806b7f7b5066ad2918efa0f18f23a982c33fd21f9b28a362e5d94410842195a03403fe067efb0f6d5937d9cd0a29c55a26922cf87b816424880f30f1b37da0ae919496aa32b72bb07c8833657cb8028f71786b6fd0dcb779916754873eb9c3fbb5ba237fe2a7dd75f707ec4bb7dc0eccd1d6308fcfcd44e206588664ffdab907460c5fd1323cc12de8781d7878a90219a53468187d5aefe75d9e0c490ef32bee59ffaa4954878bb21e8254f108042b0418695e9e6a45aa4759279eb9e5f249c6b30a38dfcc5ae8919677d8d2af4952fea806d5dc2046ada88974a68e40ca45d1a2fb5634c6b5e08689acfcf952cf9ee24e1f2ef07157a3b2c22f5aaa7894b8ee8b47697bbf397584323c574dfb44346e429946dab8fc4b2dce18c477a944a5049fde5f6ed78', 1454284800530, 1454284801902),
  (5, 2, 'destination', 'dead', 6, x'8f246a65b6e4c74ea4ab36d72c06d9a8ccebd03d043c833701cecb4135f4ea55ea04f8bba16faaf8bd45f4f302a84ca48c9d9ccc48a59b5dd8015c249998de1b468ee27c7ed545a829ce94a3cba9b82e7a9280b6eafcc4d58d09049bc20ec06b073db02482360e15a447364b9fafb7373e973099148fb7a23e550d68ce041a7998282d9fa68fd513931c7c5e7d0c6c5052c318a50721dfc88cfa21c8d2093d7d23b1c74ae1a42e7e34ffa5b194f7c4c0c2c33632f13505db6e55c444c75280fda596ad426360c68f11c5ae0bf94a9c07b07f5e097eee20e351a0a75fb18a2383f47e1be13dfd8b335a8b9568b2126567a8d76bb9442521df0400857bae83daa2ce112c1b6e68e5713289b73be63559a86db0a030b52be10706557105db38b6312118746b45a7ab97bb8114e77f29cc93f438edc0aafbbb8893236477e298fb12ddad3471b88d810c93a65bd484aacafe849a5e5cef26b40fc75dd2c8d9073fce8cf1151fb085af1925d70ae6b2b3932366d4954257335a450dc25f6f5c47f605f09b01ef13ff2802faa655ca6cfcfe95001f3c50dc30364067dafba52c664da1260ad69ebb8db478ec9d28a67f9daef35ff400b32ccdc9345a67e9b394efa00a64fd69dfefda766a849c379e116b3dd1090cb27895f51cbf353ffaed863dc7bf66d179d51a6ed97a983f6d6c0e9534a39a08e2ecfeb1b0c3b59d6f3d5a6ab9a7e60a9fc6036b8daeb421b6f08ad93727737ec8aca1141abf7a5329c488e45153a5cf76424274663b375f72314425120ea1db457f74ed7e8c9476de6598c1e83a1c442a50034b5b74ee9d15ed5916f597e5e593aa007b82883946b474a3e1e990f063694cae33b127eb2542acf3f44894f70f2cde9fdf8fb898704a977a71ab2c455810e86c', 1454284800550, 1454284800550),
  (6, 2, 'destination', 'retrying', 19, x'8f246a65b6e4c74e34af4b4f46bf69c216174603921d7f9e66d2f935a294abdbc5c816252523141ba09266db9678b63e45c1b600260154c891256b4fad8ad60ad397a6e5e5a879fe7b7e3f606f107479e6fbbfa972b25272fa867d2318a6974597fd9bef9e38c34f91ceb0f9d84a0b6befa73ede7b9329868416006d32fb0d9e64e1fdbd4e6fa23cb44ded7ad9d0b99c9d2b09b611e0c288175c6cbff5b0a02bb66e0a8793a072f73574e275efde2378efc77c492ec0f5639ccf80a8d70dcba9a399b4b3d24b54821beee7c7aacf401389c8ad2c089ecf5c5fc9c6ad50aea76247303dd480e2fa0973283c3947842fc86f946e6fc0ae854c103dad146b62d899447f36b9f812ba494c56e9a059b4be11312be202859a387195e4dffa6a962a058af9e395e735770f410bce713b7d91127dcde8a2ab663fbb56f0f28bec902569b6aa84cefec2aaaea4b09a5170b1586092116309c4f84467ee87d92e3d7cfd9dc1ab4939545fd88fe9a139511cd7980453a0277280c2c86a280de975f6088967756d1ef614ffe8d572e0b38aa49ae51197e4a1eec5f961b27c4b4c86727947918eccbb5a538a98db3ae3b0d01ccb6aa963d7a437dc3bff5c910589bee645d9d811b87408f2b9015ab5855609d730f426ffe43373fbbbf37963bee7107c90b7a76fdd8b079adc7129b192f4fbbde8d03db6226b737a47359c38a8c87169c0f9811a23d103279513f77c5e885f20ace05c1c58c9cf8bdcde955b1ea3adb0c83fcb09a3012ef4cb9b6eaed15811a3d87a06348e9db4d3a4c5102faf60f880a3ae2efa875e621a66c1e67c47d7cf3668c835d3fbfcd7946b96fe5c69ec6a1230394f15c52d4e6eff4aee56def3a9f6dec32bd540378ae493a1490fa31729f43c306069827facee9ca1eec16d4fa258e6c913452d4eea3b9f6c1853009a0c68888f6df3cb7f1710a559179042a78aff334501bdad0a682f47d1', 1454284800559, 1454284801433),
  (7, 2, 'destination', 'hanging', 8, x'8f246a65b6e4c74e190ebe357c22f0f4ea246687a09b7898feeee4b4531da288807f9b6f3c4947f2e867b39eb1624a9d1d687f5c62301266ecf4d45b58bb62b03b5512270a52ae2db5b5a494576eb9c02018d1977c653430b6432e41d2c0103af0e810369bfe2ec2a0645da67d5795d4ca9d2cb6dbffbf9ce71b26403f73069a2d1d81ba418e7bcf9112a82fa8902a090e907cc95178ca428201cd3c5bc4091e5094e3780d5ed3d7d7f6d2f80dae2f9629b8e2d8a2e338b80835246066a543992c7c803ed5e4e927b6249479d1115f2e76ac02bb9aeb38571af5932438144d1261e84650c0171ad6ee0d68fe21d8cba34f03f064508e5b286fcc138be90d1807cc02330193686d3ec28d47d2e2da933bd186ab497941ab532459d36a5ab0e4056400b91573ab4640e053ee341a30985d80527b6a9d7ef00de6a5bd3fdcf9822adf069e1a9e74492c83f4928574199b26f3b264ee6d0fe7b5a4465dbd304d5840d8474d51f03e0d8aae7a07e4e4451c022051e0a09b49be55eb9ff3238de9834e3236cb5e7b97b4dd4c15e18afbc16abc2b5c1ac3fdb177e0e6787129f9bc3dca4142ac83055194fbec35b1cb455c0fca6489ab27e30d5772977d9c28460fe7056923771b37024ef97e400f99324be24e962cacdf02e65727c3cbbf6c83f50d81a90479c05f8584c67fda6a3120241946cfcaeb001f8ed95c2aafd274b47d92f40583e2e067af3b4edd04b7a9bd3e280c0d2fc74e66278492a862036bb4529e44e36ce34e5a13114bb5715d1225a5fea066310b3bb243cc6eb0be0eceafc4f25159cc6533c11dff467ebd6dca4267867c882ca496b67d6cdf164aa4ed26443529a36108de74923eb11dcc5eaf1624f5584f82b8f48ac62d0e68af54cfa07f8c7612bda08754eff13a523d86a98ff8b2', 1454284800577, 1454284800577),
  (8, 2, 'destination', 'fifo', 9, x'8f246a65b6e4c74e5ac19325647f064e68241c4bf2b1480b93712b7a0719c331e197b2eaecf812b0550253fca50e61f256100e98a3389bcf66c1aea1f515251e76806f01d8428ea111c133b9943f44d21d57e4eacacecb27619f8dd5b43128d8ac1679c66359569e88da3119a417dfb4754b9a5f88d642d4ac89543acfb563549d317bd57f600983c4021c356631f59e1bb56843707d8d256183e0bfe8afb05ee7c32ee9d9afbadee4803c6fa4a45299c244399b9d5d431769d1daec1f0e91c1c434cc9df2d62650cdb8e699ebdd232d1c6059a22dc9e5547bb31d032df48e9d067fb888fd051f533d461c6dd7574e4640092b4f3541962e00b54485c4252528282da166287b61b24af394868b48f4e86662d501da289ca69c6c3e12e6c54e03478eeb37e58f40a80f76fcbedf6a229d9512ddb2f6c5060d4867eefd660ed50959f1faff8d9ef85e4eb5fc2ff1446541204e709ae6cfdc5de4550d8ab280d228c345fe4d114fcbd06316c5458fcb4f87edf6744b68c6d1de2b791222320cc43be599dab4c486f51bca5e04d5458f1ef626cf7f42e68fe6dadcabc865f4e6ef5c57846960c4e0c80b647803587f97a459bddcc5a28be6809d2a9d82cf34e7793593241cdabe08253fe6f739af113b3fa264f5855acd35ac52570d2103b286ce76948947b615549fd1234ca34775fcf531dc8264c5406bf4e2919322c3a58fb446814cf2b822946a8e058182c3bc997562ec026d0c259461df8651738d156e8490ac179760dc5efb9b4155b6be0db047874c9b8309fdca52fe62ec1021e4f52507b13f935906ba9e41a7de097ce8907ddb8276a9696349fc199485ca7e27c38646276e5eb365f0c308cacde91f2bbcd74e8cade48c271a2d5bd6a244a1df039f327ac0998e67b68db57a393fbd4bf934f0b3f84cca959a1c1c8272f5bbc7', 1454284800585, 1454284800585),
  (9, 2, 'destination', 'keyed', 20, x'8f246a65b6e4c74ee42eb754e49f5cc57d476c6249661fed276dde04f63e3b5865e526074d46ecfe2e2c117e59c056e598dd493afc34df9043aadc88c86f80285aad5e1cad81e475f9cfe6d322df30f05d3ab81c5ef4f985abc1ea4eb34a5a1da955a5271162886aae9cdde0b6ed5cb4920846b83cb125173a1b9fc9159efd454906ad4de096232c43bb68cc483eb1964f3a65dab4bb5399a1cea785a960206828986a4f47420bed88eec1dd1cf7d192157e391b39047c2a167bd2c36346c4fdb2c9ef01eeb7b322e9ebc32864c6edf820b6c9bea26f42cc3d5b6d1def83b1b8f8e61a34c8c84f3d8e947704e69d661f699d9af9e063c5afda7a2a51003ea668a99e3f8dfa83c2f021afc0d12b515cf7426714b2b6c054439fb173a5159c143325a35698f697678dc08f435c9b06e3afe465ca1cd59a16dc36a92b9c8a93331c295a128a0a6f6083acd3dc0d6d284a2f1d6f9d03d3700616dc6b937492a3a71299df845d90705476cf497243175856dbe405bb51b05123df4b8b10a5a06eae830e200085010960b925205014bfe75579e2866388f110385e86655be0bd06fb16e09df22472e0c4480d5a949031a44ccc03ce24b2061938ee69465bea3816699e639c070aaafece11cba5dfdc5bb35d6222eefc1862c505d9dcd47a1fc0ea677b7e9df3fbf1491e5ebb1bb65211fead1d410135cfc000cac6238047e108144070b66e1cd179ee88296c253f27eb89ef04008b7d78858a830048220feb8be5ce534132ced2a6afa738af1d3de28a5078559217f99506bcf47d78f849241c69d474faf2822adae9d520bfca5f2b4a2db6ad8574268d53b17e8d53ca2dd7090d82bd15970fcdf7eeb3013ddd24b417b801891a5cb4ccb8b635e8368b548937a3499009409b4792eefa2aff16c7727d75d0c56215f3efdfc8a4ca9b31c45b7d7461cb613298fade821dabe9820c971aee2da6885d16bb3ab4850d7d016ace9375fa9299a0986fa5cb76d4857c88e2', 1454284800599, 1454284801557),
  (10, 2, 'destination', 'paused', 15, x'8f246a65b6e4c74eeb68bde1989e66e58549e6716e34e110c8cb06627c921d3cb5d91812325820433cab29e8f458f028da1569ea2fa7dfaa8ebc86d607ecea8015f7208c0b33a0249100fd4070fd08523fbc649a819eb7b1d1ee8ab4eb6beeae718fbfa791db4aebd0b733fa02eea3e005ad43996a4a440621cc40f0874a6ca42104631b86a091cb3d44b0d5bf98e73393cacc7e33b1afd957eeac7ba14dc251871b5c484333fa49991a90d737267d9a0b2187e648e7f36ac9ff7756c761524334ac2f0dd89f45027f98a45edab620273a0cb694255a91b4a028392ed340c7bb8eb76fe4cbfdd484ef8260f944e778c3170efadb495be565cfb1c29a4f76236b4131e5a7c4d7303673ae2e9f0194a1265bcc7eb8df60ed08e50c51e8473d32f67ea90c853b553a965968a2059136f3e7d16f6c839ae3dc1ae230ecc097155764f665aba71f4804984e92dc9eedbee2d3cb52eba42918ce3aeb1394f9506d01b559bbbf128beb99ca388b00b6744dbeeb4a5c1627ad628199e6b5cf9cec5300be2ef00e226913c625f33f49b4502b9c9e28873f2c63b25857e494277a29f4bedc6a55ce4bf7a183ed0e96e144e417565ce6161f4185bf498878dd01da97e8328f6c4946ef37388b8931dc21dbeb7c41541f04434463a226e192ec250e23f7ae6645c24eaee687a1e24e105ef62722af75fbda8b86d31036272ba950ae22932ef8a7f4d2ecfe96681cea354689baed341539406ad67fc40a91d1425547d4e5eefd887bce1ef61374bd1c7d2de9e691fbe008c71b700c9823a0967d780b0cb838ba4914b9debbc6d6d22e465ad26dc4877c6ba342bdc0f8109750125f89fea31c6b87704934dbdebdc5422302b23a579538965bce16a54df04c16abd5a23250a6269a64ebb4adb21282cbbf0a04c9da2a6726ec8a0ae1f668a4a17f0f7b6ec75cef17033131d0242506792d8045dd8e12afbfa826959384234220007c2a84b457afcb9df98a82fa7300d6e8babfda20dd4dca554dcd68b49b61cc18f667', 1454284800607, 1454284800633),
  (11, 2, 'destination', 'limited', 12, x'8f246a65b6e4c74e2a533e8df8fa8bb519ce91462a233f40f17009bdc6582dcac9812116ff926c36f37960b7f8609465d7adc36e9edfb029d9789008b2d60eae566090fad1f3b616cba23fded5dc661a489f49f16419938a66c339f774b423039cb99ae14fad1aa1256c6b5a49def74bcaa1697a6869c587ca14c989c3ffe5f728bc843f1aca9f0433420de7d36e99786d07fd233d27b700083436839e698783bfa383cba6df5affd8f31df10c5fe7bded32cfa3e80d4d4e47f4a01f55d4377d0b7e603fd3c0efe67bf4e7f28982da5325c5f08ee810bd009014e7fbd86c953df7313bc645697a6bb4dfdfe9b29ac1ac80ca8a990c216772f7b780cf98b5e9e30c4b52d1c4dc0d02b5114f25979fdeb38924100cf0cd64626843e80bb2791e36d205b7f968eae06a1e72fb8d837ec3d88ed1e801a5e1f10c0bfdff500889ae30a6a5919846cbb212a5c16b683b8597ca36567a8c426137b37d6995f8568f4353089e8e41f6d28843bd93007ef800c641dbbad2b080c12046bb7923bd5e6db466c7011d5a0c1f8a091b18cc2446c53df8d94ae368e146a844e7d6d6689479ff700401a03b322f3dc07d5e93e6480b9744dc68cecd178f2d9dd5916f61c2be722b3e40a5136590a5eee6823f1172792257e214862813454bfb4391cc29269986b4c2502f66ad015d2d4a574aab9d12757a191bc868f69bf9cb5043bdd840e05b4b070381e591dfe3fac043f2d18137e20b8f10fd677cc66635640000ea6ab496be29e2e67f1d27a93c0fe8d8fd950c86b748c1300919e57a7a5121f567e16d6347914f028b07a5dc839695982f8518fef8166c6586f100e0e625af3719acd66e6ddd034efc69eeeaefc61e6397ed5aecff17e9b8091886758c5d23a86e4a7ab8db913b3500a1a708271cc9f749be32adb834226a0e6a014b7a4135e1ace78ec23d4503f2', 1454284800613, 1454284800613),
  (12, 2, 'destination', 'disabled', 13, x'8f246a65b6e4c74e35c5a55dac7a9a61bf1337f7d5b20f12bb123b436affb9f9b6e14e0d1ff22d67ee7202e5fea2e3c53bd511ea7a5a1b30600d37ca993677ec21c815198e9287b3b7557207b437b298fe26d55dc310f3803cdf978b0977a96bf70e3be100e051e1701c917b1cdbcaf25fb8e519f1e37b9acc3167c50c32fdbb5c01ccef5643e35943acbd54a1c37ef033a04e1fe393d6bdaae42623e7988ef0189ff3d2e08ec7c3de9dd30eebac6e1eec7a823a84a8ed9f3eb7cec3b793f4af2adf086bbdf9d4fa63129c7da5f6f3ad835583701c37a7e02a0e29c4ed9b4a34cc471889d31d703b200b8965654cbb7c9ef23a64a8a491d0a7d9f638d29f0a98fafb1d7f8babc38ab34101ca0fab2dd8f455272021a83801f35a85095cbe46f89d13ba44907d7ca6ca4592ada49096d789e308cc3a8e77f1dffe7a391fdd9e795027b1ed753a02fd3907a926e8caf46234b6c3c1c31ef1827bc375f45fb3cf0f65b8d2e216d6e8101cc4386a6ad7a6d59e536b6c12546ce0c754cbc92e3f249a33483842212dc61b6f95667d3520849c02b62485dfe3200f4c5e592a966fac290876a2a740772ed7392186ac38734161c45c282ddf0ae36e78508377142351957dabfa9d3c9421796ec812742fef7f36465288ebc8613f723d9753effc65a5efab90766fc4b22cd596aa0b1f05727b008f9be581fac102ff5a5a0916920feded55d9eee962e24552705bc517e537fc596c9b8605f0ae101d56949393a7aa5baa330453078699b96f0dedf790d8fe180b5b4f02305fed61a70da9ac77fcbacd0158dfd751f052d02e4a7a2543dfdf2826f84904fafbfcdc905a754deb702a10976e8f5823ced6ded4a7bb8989e58dc0a13305dbde8d0fddaeca2b89be3dcade9a8f8b8becfaf254b23069842a5be8db983a2b', 1454284800620, 1454284800620),
  (13, 2, 'destination', 'deleted', 18, null, 1454284800626, 1454284801047),
  (14, 2, 'alert-channel', 'hook', 16, x'8f246a65b6e4c74e1f95852b89d1654aaab4806aceb9f562f42646a4bfda3e85c889520cb7eac1679d844f8020c55c2b22c121ea2f19640825b362f274edba38ea2d9fe317d8a1c22cbfbf8c08aced8ee0188a4ef7b21e496970453d3117f9b9f38223bb8eaeced0a2c540199a05b277eb1b9c5b2efe46912f559a01046c1bdcaca03b17cf405d66869d8ce80734eec16ae43a51e950bc9b51adaf0b5bbc9d7f5a5cb3d02dade71cba43b1efb744ac88a9b7d712ceff685dbf738957495ee6d3675146235a7d5c5aa57101d7cf549a17882d7681e7cf7409997b4147c1d9296a2d0feba9', 1454284800640, 1454284800640),
  (15, 2, 'monitor', 'site', 17, x'8f246a65b6e4c74ec2e83e80bbe1d9cbecdb809bc66e4bd5ca77480ca06ef85ef8301bab141ddab4992dc4ea956e4ab6db6dc20b9567a2a8aa3dce734e7a4395a359c7af3002e10aa10b128bf57764ef1ec20d77b563358f147aae1011cc711c3982e9f229538487419056fb982a561ac8479a801a61237560bacd51a59ce19e06ebaf71dc2fb5ff6fef1ea51248d4ec0f5393b82b2c7a85cdda6ba74424e88fc75ed843aac64d586bd728a3fc8e10eb729a83d7ad3869d9f8b367e003199f8d62043c00e188f75449ec503f44dfa33f40e3470ec9460514750440da3f6e74411cc878604335a5da0800977176d604e0dd4ccdcb47da79ccf17a550020ccd77a', 1454284800649, 1454284800649),
  (16, 2, 'key', 'key_01mamqrh7ff69v61e5x1djjzzp', 22, x'8f246a65b6e4c74e20058192934309beccfb6799baef3493b9f8f2c7b3c483000a7159a5709d4b57d73a41470e9ff7a7c15a106ccb76de349e70575c385de0f02ecbe3d3d7603c5d875531a56a26e12f3272376641c769b2009fae61872074b5b93a4c32853c81f1e60694ecaca4b242d3e4e7f4f070fcc58387cabf15459079c3d53607ad6cfdd256a77d2dd98e2bad9d0ca753808d322e4000be0fcb464c9becddfda4e34465099fa1d6', 1454284801916, 1454284801916),
  (17, 2, 'key', 'key_01mamqrh7mf69v61e80ffpmqfs', 24, null, 1454284801920, 1454284801924),
  (18, 0, 'project', 'acme', 25, x'8f246a65b6e4c74ee70705b31282dcbfee41e40bcf5d11dcc392d762792b17762178887d71a55003871872d378a9771356a74626bd45293d9871f03586dc49c0947da7b05eb3', 1454284801929, 1454284801929),
  (19, 18, 'key', 'key_01mamqrh7zf69v61ep99zr10zs', 26, x'8f246a65b6e4c74ef9b3c636e77992227059a34935b8213d5f720715d7cdade6b476ed60e94b51e06b7add796864affd6fcecd20da9f355a0fdb3542310058070d6302adccb7b9a10040bb64c4fb29309ae295e457ed0fee97c6a333ff22133574caed492f89ec35e31df220783ccaf6b2a5ccc86ba5955f15e72de1a2da30908808adf04999a0a4426df04508b8024414ea80ffb73be53111d1c84b9a7de9276719cca43bd867dead36', 1454284801932, 1454284801932),
  (20, 18, 'source', 'stripe', 27, x'8f246a65b6e4c74e8188eb024edd881c9adc0c2d5823e7ddbc37f3190997648789c3c4d913cf1737be204161742193a6b78e64025cf8a51e020c1a531bbf5a77bb5457042bc2cd7f0979daa7292c63d085a707881d6eb34eed344d596ac0afb0d6c75ec5ab8af075b8cf6f08a1d01d749e060649a45322a91d14a1796d121a608ceb1c029aee6a93770ef29ea14eb310d7d14738362ad4eddd9e4d26562ef3c582de027f2d322b3ecc3137fa1d5c0b91ea7bdbd6d402f5f0b91791d3941bc2cf5b9650ea0a634389e230ee4f3f0ed83d01d4b0d3a0445530250a586f3ee55514a9279033c86717d44f65dcc8cd716041e2708592f29beb656f64bfbc25ecb33500f49f5fea26af0b6d03621698a2ed5aaca9f7de93ad6fd67bf22977b78d', 1454284801939, 1454284801939),
  (21, 2, 'listener', 'stripe', 28, x'8f246a65b6e4c74ecf9787aa0208ab19ad37b33fa861b88932182bf3c6ea30c233525d14517a5979938e44b7c8596d45ce0f4a0f8e87e317346273d9f41abbb85245f75d9a58b111daabf96f3fb4b68add326d89aba6beb78363ac22c271ef7a152068', 1454284801954, 1454284801954);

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
  (2, 'ev_01mamqrg0af69v612ad92v8kzf', 2, 'stripe', 'received', 1454284800662, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 17, null, null, null, 0, 1, 1, null, null, null, 0),
  (3, 'ev_01mamqrg3jf69v6138qb51jh80', 2, 'stripe', 'received', 1454284800766, 'stripe', 'well.paid', 'evt_erased', 1, '2026-12-16.endive', 1454284800000, 'pi_3', 'cus_erased', null, 0, 'req_3', null, 'snapshot', null, 368, 17, null, null, null, 1, 0, 0, null, null, null, 0),
  (4, 'ev_01mamqrg64f69v613vwefd7f5m', 2, 'stripe', 'received', 1454284800848, 'stripe', 'nobody.cares', 'evt_unmatched', 1, '2026-12-16.endive', 1454284800000, 'pi_4', 'cus_1', 'acct_1', 0, 'req_4', null, 'snapshot', null, 392, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (5, 'ev_01mamqrg69f69v6143qmtfff4y', 2, 'stripe', 'received', 1454284800852, 'stripe', 'dead.paid', 'evt_discarded', 1, '2026-12-16.endive', 1454284800000, 'pi_5', 'cus_1', null, 0, 'req_5', null, 'snapshot', null, 366, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (6, 'ev_01mamqrg8hf69v614h5d102r2z', 2, 'stripe', 'received', 1454284800925, 'stripe', 'dead.paid', 'evt_dead', 1, '2026-12-16.endive', 1454284800000, 'pi_6', 'cus_1', null, 0, 'req_6', null, 'snapshot', null, 361, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (7, 'ev_01mamqrg8rf69v6156tnj6ywvy', 2, 'stripe', 'received', 1454284800932, 'stripe', 'retrying.paid', 'evt_retrying', 1, '2026-12-16.endive', 1454284800000, 'pi_7', 'cus_1', null, 0, 'req_7', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (8, 'ev_01mamqrg92f69v615ph0w5tyng', 2, 'stripe', 'received', 1454284800942, 'stripe', 'hanging.paid', 'evt_hanging', 1, '2026-12-16.endive', 1454284800000, 'pi_8', 'cus_1', null, 0, 'req_8', null, 'snapshot', null, 367, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (9, 'ev_01mamqrg9ef69v6163kz6pw395', 2, 'stripe', 'received', 1454284800954, 'stripe', 'paused.paid', 'evt_paused', 1, '2026-12-16.endive', 1454284800000, 'pi_9', 'cus_1', null, 0, 'req_9', null, 'snapshot', null, 365, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (10, 'ev_01mamqrga5f69v616xgaagp331', 2, 'stripe', 'received', 1454284800977, 'stripe', 'limited.paid', 'evt_limited', 1, '2026-12-16.endive', 1454284800000, 'pi_10', 'cus_1', null, 0, 'req_10', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (11, 'ev_01mamqrgavf69v6178b6dbgqk5', 2, 'stripe', 'received', 1454284800999, 'stripe', 'disabled.paid', 'evt_disabled', 1, '2026-12-16.endive', 1454284800000, 'pi_11', 'cus_1', null, 0, 'req_11', null, 'snapshot', null, 371, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (12, 'ev_01mamqrgbef69v617rwen4eb8q', 2, 'stripe', 'received', 1454284801018, 'stripe', 'deleted.paid', 'evt_deleted', 1, '2026-12-16.endive', 1454284800000, 'pi_12', 'cus_1', null, 0, 'req_12', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (13, 'ev_01mamqrgbzf69v618ehhtyn0sv', 2, 'stripe', 'received', 1454284801035, 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', 1, null, 1790000000123, 'acct_1', null, null, 0, null, null, 'thin', null, 280, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (14, 'ev_01mamqrgcyf69v618svfsketmr', 2, 'stripe', 'received', 1454284801066, 'stripe', 'fifo.paid', 'evt_fifo_1', 1, '2026-12-16.endive', 1454284800000, 'pi_14', 'cus_1', null, 0, 'req_14', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (15, 'ev_01mamqrgdtf69v61996k3bex69', 2, 'stripe', 'received', 1454284801094, 'stripe', 'fifo.paid', 'evt_fifo_2', 1, '2026-12-16.endive', 1454284800000, 'pi_15', 'cus_1', null, 0, 'req_15', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (16, 'ev_01mamqrgedf69v619y0jmcyds3', 2, 'stripe', 'received', 1454284801113, 'stripe', 'fifo.paid', 'evt_fifo_3', 1, '2026-12-16.endive', 1454284800000, 'pi_16', 'cus_1', null, 0, 'req_16', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (17, 'ev_01mamqrgrpf69v61ae0132wc3g', 2, 'stripe', 'received', 1454284801442, 'stripe', 'keyed.updated', 'evt_keyed_new', 1, '2026-12-16.endive', 1454284810000, 'sub_1', 'cus_1', null, 0, 'req_17', null, 'snapshot', null, 372, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (18, 'ev_01mamqrgtnf69v61az4c1ah2j4', 2, 'stripe', 'received', 1454284801505, 'stripe', 'keyed.updated', 'evt_keyed_stale', 1, '2026-12-16.endive', 1454284800000, 'sub_1', 'cus_1', null, 0, 'req_18', null, 'snapshot', null, 374, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (19, 'ev_01mamqrgwhf69v61be24b8krsx', 2, 'stripe', 'received', 1454284801565, 'stripe', 'keyed.updated', 'evt_keyed_2', 1, '2026-12-16.endive', 1454284830000, 'sub_1', 'cus_1', null, 0, 'req_19', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (20, 'ev_01mamqrgwnf69v61btmcddvp9a', 2, 'stripe', 'received', 1454284801569, 'stripe', 'keyed.updated', 'evt_keyed_1', 1, '2026-12-16.endive', 1454284820000, 'sub_1', 'cus_1', null, 0, 'req_20', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (21, 'ev_01mamqrgwtf69v61ca4s7e579x', 2, 'stripe', 'received', 1454284801574, 'stripe', 'keyed.updated', 'evt_keyed_late', 1, '2026-12-16.endive', 1454284805000, 'sub_1', 'cus_1', null, 0, 'req_21', null, 'snapshot', null, 373, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (22, 'ev_01mamqrh3sf69v61cr9zxgbaka', 2, 'stripe', 'triggered', 1454284801797, 'stripe', 'balance.available', 'evt_anYTYXYLmFgXq1PDM0j4mTOp', 0, '2026-12-16.endive', 1454284801000, null, null, null, 0, null, null, 'snapshot', null, 357, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (23, 'ev_01mamqrh4df69v61d0ayz9n2wj', 2, 'stripe', 'published', 1454284801817, 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', 0, null, 1454284801000, 'ord_1', null, null, 0, null, 'frozen', 'snapshot', null, 320, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (24, 'ev_01mamqrh8cf69v61ez2t4ebst6', 18, 'stripe', 'received', 1454284801944, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 27, null, null, null, 0, 0, 0, null, null, null, 0),
  (25, 'ev_01mamqrhvrf69v61f7ad7w3mcf', 2, 'stripe', 'recovered', 1454284802564, 'stripe', 'well.paid', 'evt_recovered', 1, '2026-12-16.endive', 1454284201000, 'pi_23', 'cus_1', null, 0, 'req_23', null, 'snapshot', null, 368, 29, null, null, null, 0, 0, 0, null, null, null, 0);

delete from "plain_bodies";

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  (2, 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01mamqrh4df69v61d0ayz9n2wj', 1454284801817),
  (2, 'evt_anYTYXYLmFgXq1PDM0j4mTOp', 'stripe', 'ev_01mamqrh3sf69v61cr9zxgbaka', 1454284801797),
  (2, 'evt_dead', 'stripe', 'ev_01mamqrg8hf69v614h5d102r2z', 1454284800925),
  (2, 'evt_deleted', 'stripe', 'ev_01mamqrgbef69v617rwen4eb8q', 1454284801018),
  (2, 'evt_disabled', 'stripe', 'ev_01mamqrgavf69v6178b6dbgqk5', 1454284800999),
  (2, 'evt_discarded', 'stripe', 'ev_01mamqrg69f69v6143qmtfff4y', 1454284800852),
  (2, 'evt_erased', 'stripe', 'ev_01mamqrg3jf69v6138qb51jh80', 1454284800766),
  (2, 'evt_fifo_1', 'stripe', 'ev_01mamqrgcyf69v618svfsketmr', 1454284801066),
  (2, 'evt_fifo_2', 'stripe', 'ev_01mamqrgdtf69v61996k3bex69', 1454284801094),
  (2, 'evt_fifo_3', 'stripe', 'ev_01mamqrgedf69v619y0jmcyds3', 1454284801113),
  (2, 'evt_hanging', 'stripe', 'ev_01mamqrg92f69v615ph0w5tyng', 1454284800942),
  (2, 'evt_keyed_1', 'stripe', 'ev_01mamqrgwnf69v61btmcddvp9a', 1454284801569),
  (2, 'evt_keyed_2', 'stripe', 'ev_01mamqrgwhf69v61be24b8krsx', 1454284801565),
  (2, 'evt_keyed_late', 'stripe', 'ev_01mamqrgwtf69v61ca4s7e579x', 1454284801574),
  (2, 'evt_keyed_new', 'stripe', 'ev_01mamqrgrpf69v61ae0132wc3g', 1454284801442),
  (2, 'evt_keyed_stale', 'stripe', 'ev_01mamqrgtnf69v61az4c1ah2j4', 1454284801505),
  (2, 'evt_limited', 'stripe', 'ev_01mamqrga5f69v616xgaagp331', 1454284800977),
  (2, 'evt_paused', 'stripe', 'ev_01mamqrg9ef69v6163kz6pw395', 1454284800954),
  (2, 'evt_pruned', 'stripe', 'ev_01mamqrfjdf69v6123yz2ckqrp', 1451606400217),
  (2, 'evt_recovered', 'stripe', 'ev_01mamqrhvrf69v61f7ad7w3mcf', 1454284802564),
  (2, 'evt_retrying', 'stripe', 'ev_01mamqrg8rf69v6156tnj6ywvy', 1454284800932),
  (2, 'evt_thin', 'stripe', 'ev_01mamqrgbzf69v618ehhtyn0sv', 1454284801035),
  (2, 'evt_unmatched', 'stripe', 'ev_01mamqrg64f69v613vwefd7f5m', 1454284800848),
  (2, 'evt_well', 'stripe', 'ev_01mamqrg0af69v612ad92v8kzf', 1454284800662),
  (18, 'evt_well', 'stripe', 'ev_01mamqrh8cf69v61ez2t4ebst6', 1454284801944);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  (1, 'dlv_01mamqrg0bf69v612h8a8qhc2g', 2, 2, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800662, 1454284800697, 4, null),
  (2, 'dlv_01mamqrg38esgtnhepbnsdzy9a', 2, 2, 'well', 'delivered', null, 200, 1, 'dlv_01mamqrg0bf69v612h8a8qhc2g', 0, 1, 0, 1454284800754, 1454284800774, 4, null),
  (3, 'dlv_01mamqrg3jf69v613h63zem0ea', 2, 3, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800766, 1454284800793, 4, null),
  (4, 'dlv_01mamqrg69f69v614fwvc4xpw6', 2, 5, 'dead', 'discarded', 'server_error', 500, 1, null, 0, 1, 0, 1454284800852, 1454284800914, 5, null),
  (5, 'dlv_01mamqrg8hf69v614xd73jqsx9', 2, 6, 'dead', 'failed', 'server_error', 500, 1, null, 0, 1, 0, 1454284800925, 1454284800935, 5, null),
  (6, 'dlv_01mamqrg8sf69v615e08xp5wgq', 2, 7, 'retrying', 'pending', 'server_error', 500, 1, null, 0, 2, 0, 1454284800932, null, 6, null),
  (7, 'dlv_01mamqrg92f69v615w94zx7wfm', 2, 8, 'hanging', 'pending', null, null, 0, null, 0, 0, 0, 1454284800942, null, 7, null),
  (8, 'dlv_01mamqrg9gf69v616cdjc81ar8', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284800954, null, 10, null),
  (9, 'dlv_01mamqrg9gf69v616qxsenw3hb', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 1, 1454284800954, null, 10, null),
  (10, 'dlv_01mamqrga6f69v6171x1rwwybe', 2, 10, 'limited', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800977, 1454284801025, 11, null),
  (11, 'dlv_01mamqrgavf69v617pxa9pr953', 2, 11, 'disabled', 'failed', 'destination_disabled', null, 1, null, 0, 0, 0, 1454284800999, 1454284801035, 12, null),
  (12, 'dlv_01mamqrgbkf69v6183xxr4kz9z', 2, 12, 'deleted', 'discarded', null, null, 0, null, 0, 0, 0, 1454284801018, 1454284801055, 13, null),
  (13, 'dlv_01mamqrgbzf69v618m5w2j27ft', 2, 13, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801035, null, 10, null),
  (14, 'dlv_01mamqrgd7f69v6190tscfg2qj', 2, 14, 'fifo', 'pending', 'server_error', 500, 1, null, 0, 1, 0, 1454284801066, null, 8, null),
  (15, 'dlv_01mamqrgdtf69v619k178vg77f', 2, 15, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801094, null, 8, null),
  (16, 'dlv_01mamqrgedf69v61a33b92gyt3', 2, 16, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801113, null, 8, null),
  (17, 'dlv_01mamqrgrwf69v61amy5ekxvnp', 2, 17, 'keyed', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801442, 1454284801475, 9, null),
  (18, 'dlv_01mamqrgtpf69v61b462vc28yw', 2, 18, 'keyed', 'skipped', null, null, 0, null, 1, 0, 0, 1454284801505, 1454284801509, 9, null),
  (19, 'dlv_01mamqrgwhf69v61bma3rahk7j', 2, 19, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801565, null, 9, null),
  (20, 'dlv_01mamqrgwnf69v61c26x0jn7df', 2, 20, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801569, null, 9, null),
  (21, 'dlv_01mamqrgwtf69v61cpc88jspzg', 2, 21, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801574, null, 9, null),
  (22, 'dlv_01mamqrh4df69v61dfab2g7z2a', 2, 23, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801817, 1454284801825, 4, null),
  (23, 'dlv_01mamqrh5pesgtnhgteh29w9wb', 2, 10, 'limited', 'delivered', null, 200, 1, 'dlv_01mamqrga6f69v6171x1rwwybe', 0, 1, 0, 1454284801855, 1454284801873, 11, null),
  (24, 'dlv_01mamqrhvsf69v61f9pvkay349', 2, 25, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802564, 1454284802570, 4, null);

delete from "plain_outputs";

delete from "plain_attempts";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claims", "started_at", "interruptions", "brought_forward_at", "receipt", "lease_expires_at") values
  (6, 2, 6, 'ready', 1454288401368, null, 1, 1, 1454288401364, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (7, 2, 7, 'ready', 1454284800942, 2, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (8, 2, 10, 'ready', 1454284800954, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (9, 2, 10, 'ready', 1454284800954, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (13, 2, 10, 'ready', 1454284801035, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (14, 2, 8, 'ready', 1454288401141, null, 1, 1, 1454288401139, '', 0, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (15, 2, 8, 'waiting', 1454284801094, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (16, 2, 8, 'waiting', 1454284801113, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (19, 2, 9, 'ready', 1454284801565, null, 0, 0, null, 'sub_1', 1454284830000, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (20, 2, 9, 'ready', 1454284801569, null, 0, 0, null, 'sub_1', 1454284820000, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (21, 2, 9, 'ready', 1454284801574, null, 0, 0, null, 'sub_1', 1454284805000, 1000, 0, 0, null, 0, null, 0, null, null, null);

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', 9, 2, 1454284810000, 17, null);

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  (1, 2, 11, 1454284800994, 1),
  (2, 2, 11, 1454284801866, 1);

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/3', 2, '1454284802564'),
  ('monitor/15', 2, '{"revision":17,"health":"up","since":"2016-02-01T00:00:00.655Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:00.655Z","durationMs":16,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', 2, '{"observed":{"until":1454284802514,"firstAt":1454284800662,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284801969,"at":1454284800662},"gap":null,"cursors":{"snapshot/self":1454284800662,"thin/self":1454284800662,"snapshot/acct_1":1454284800662},"reads":{"16832":3},"paidUntil":1454026718516,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285918619,"ranAt":1454284802619,"agreedAt":1454284802619,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:01.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}'),
  ('heard/20', 18, '1454284801944');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('prune', 'f863b62f-f960-4303-8f12-455e76a2eae9', 1798139836880),
  ('probe', 'f863b62f-f960-4303-8f12-455e76a2eae9', 1798139837081),
  ('reconcile', 'f863b62f-f960-4303-8f12-455e76a2eae9', 1798139838408),
  ('watch', 'f863b62f-f960-4303-8f12-455e76a2eae9', 1798139839136);

delete from "nodes";
insert into "nodes" ("id", "expires_at", "name", "roles", "revision") values
  (2, 1798139832383, null, null, null);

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
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries") values
  (5, 2, 1454284800867, '[4,5]'),
  (6, 2, 1454284801364, '[6]'),
  (8, 2, 1454284801139, '[14]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  (1, 'job_01mamqrh56esgtnhgdtr3rtwex', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', 1, 1, 0, 1, null, null, 1454284801836, 1454284801855),
  (2, 'job_01mamqrh9yesgtnhkb4bqps12w', 2, 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:01.988Z","dryRun":false}', null, 'done', 1, 1, 0, 0, '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:01.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', null, 1454284801990, 1454284802619),
  (3, 'job_01mamqrhy5esgtnhktkndyeef0', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'cancelled', 1, 0, 0, 0, null, null, 1454284802639, 1454284802648),
  (4, 'job_01mamqrhymesgtnhmj7s6frf1s', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'running', 1, 0, 0, 0, null, null, 1454284802655, null);

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  (4, 'well', 0, 2, '[2]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  (2, 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01mamqrh6vf69v61dp2mbpd7fn', x'b25e4329a9b0bde62804daf0bf9e97d6ab3c84957062fcd589398069e024a9494fbe6784d85140c279bc4c081b0f9d7fa79674ba9a3c3e200db5d1ece5ef46f71d40a15e0e52451b8f49a3740472f0ae8907568cad92f11cdcf646ed4bb26d1bc25c29110778010fb31e4342099b1cdac7cb7e902a771019c4b46f1d1970a9f98de2cda09e99c1d77e07ef81c90d38b76a8f151c63ef962cdc81b6db722f744421d1e76d6ea7f81956e1e6dea2465b4745ede6469cbd12ab8a588f91e144aa07cd439abc9bdaf34929c1ecc0a48076c9c1f6036421b642e61e6c45e4207cdd5ce55bd00aeeb4b6c913b197ba621f98dba197d0c841d0c0623b6e297308045619313902d5a2dab353651a3bcaef6b12d928fdcd121e4e58bd4decdbb34513b05eb11a13a5242a2536b5572625ec553e33b370253b122bf0bd03ca581fc7e4edc908a261c5', 1454284861895, 1454371201895);

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  (2, 3600000, 'all', '', 1451606400000, '{"events":1}'),
  (2, 3600000, 'source', 'stripe', 1451606400000, '{"events":1}'),
  (2, 3600000, 'eventType', 'payment_intent.succeeded', 1451606400000, '{"events":1}'),
  (2, 60000, 'all', '', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":71,"deliveryMsSum":195,"backlog":11,"backlogAgeMs":121777,"handlerMs":{"0":1,"4":4,"8":3,"11":1,"13":1,"17":2},"deliveryMs":{"11":1,"12":1,"17":1,"18":1,"20":1,"21":2,"23":1}}'),
  (2, 60000, 'destination', 'retrying', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"backlog":1,"backlogAgeMs":121777,"handlerMs":{"8":1}}'),
  (2, 60000, 'destination', 'hanging', 1454284920000, '{"backlog":1,"backlogAgeMs":121767}'),
  (2, 60000, 'destination', 'fifo', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"backlog":3,"backlogAgeMs":121643,"handlerMs":{"4":1}}'),
  (2, 60000, 'destination', 'keyed', 1454284920000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":33,"backlog":3,"backlogAgeMs":121144,"handlerMs":{"4":1},"deliveryMs":{"21":1}}'),
  (2, 60000, 'destination', 'paused', 1454284920000, '{"backlog":3,"backlogAgeMs":121755}'),
  (2, 60000, 'source', 'stripe', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":71,"deliveryMsSum":195,"handlerMs":{"0":1,"4":4,"8":3,"11":1,"13":1,"17":2},"deliveryMs":{"11":1,"12":1,"17":1,"18":1,"20":1,"21":2,"23":1}}'),
  (2, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":31,"deliveryMsSum":88,"handlerMs":{"4":2,"13":1,"17":1},"deliveryMs":{"11":1,"18":1,"20":1,"21":1}}'),
  (2, 60000, 'destination', 'well', 1454284920000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":35,"deliveryMsSum":96,"handlerMs":{"4":2,"8":1,"13":1,"17":1},"deliveryMs":{"11":1,"12":1,"18":1,"20":1,"21":1}}'),
  (2, 60000, 'eventType', 'nobody.cares', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'dead.paid', 1454284920000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":10,"handlerMs":{"8":1,"11":1}}'),
  (2, 60000, 'destination', 'dead', 1454284920000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":10,"handlerMs":{"8":1,"11":1}}'),
  (2, 60000, 'eventType', 'retrying.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"handlerMs":{"8":1}}'),
  (2, 60000, 'eventType', 'hanging.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'paused.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'limited.paid', 1454284920000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":18,"deliveryMsSum":66,"handlerMs":{"0":1,"17":1},"deliveryMs":{"17":1,"23":1}}'),
  (2, 60000, 'eventType', 'disabled.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'destination', 'limited', 1454284920000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":18,"deliveryMsSum":66,"handlerMs":{"0":1,"17":1},"deliveryMs":{"17":1,"23":1}}'),
  (2, 60000, 'eventType', 'deleted.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'destination', 'disabled', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'v2.core.account[requirements].updated', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'fifo.paid', 1454284920000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"handlerMs":{"4":1}}'),
  (2, 60000, 'eventType', 'keyed.updated', 1454284920000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":33,"handlerMs":{"4":1},"deliveryMs":{"21":1}}'),
  (2, 60000, 'eventType', 'balance.available', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'well.published', 1454284920000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":8,"handlerMs":{"8":1},"deliveryMs":{"12":1}}'),
  (18, 60000, 'all', '', 1454284920000, '{"events":1}'),
  (18, 60000, 'source', 'stripe', 1454284920000, '{"events":1}'),
  (18, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":1}'),
  (2, 3600000, 'all', '', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":71,"deliveryMsSum":195,"backlog":11,"backlogAgeMs":361825,"handlerMs":{"0":1,"4":4,"8":3,"11":1,"13":1,"17":2},"deliveryMs":{"11":1,"12":1,"17":1,"18":1,"20":1,"21":2,"23":1}}'),
  (2, 3600000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"backlog":1,"backlogAgeMs":361825,"handlerMs":{"8":1}}'),
  (2, 3600000, 'destination', 'hanging', 1454284800000, '{"backlog":1,"backlogAgeMs":361815}'),
  (2, 3600000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"backlog":3,"backlogAgeMs":361691,"handlerMs":{"4":1}}'),
  (2, 3600000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":33,"backlog":3,"backlogAgeMs":361192,"handlerMs":{"4":1},"deliveryMs":{"21":1}}'),
  (2, 3600000, 'destination', 'paused', 1454284800000, '{"backlog":3,"backlogAgeMs":361803}'),
  (2, 3600000, 'source', 'stripe', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":71,"deliveryMsSum":195,"handlerMs":{"0":1,"4":4,"8":3,"11":1,"13":1,"17":2},"deliveryMs":{"11":1,"12":1,"17":1,"18":1,"20":1,"21":2,"23":1}}'),
  (2, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":31,"deliveryMsSum":88,"handlerMs":{"4":2,"13":1,"17":1},"deliveryMs":{"11":1,"18":1,"20":1,"21":1}}'),
  (2, 3600000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":35,"deliveryMsSum":96,"handlerMs":{"4":2,"8":1,"13":1,"17":1},"deliveryMs":{"11":1,"12":1,"18":1,"20":1,"21":1}}'),
  (2, 3600000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":10,"handlerMs":{"8":1,"11":1}}'),
  (2, 3600000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":10,"handlerMs":{"8":1,"11":1}}'),
  (2, 3600000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"handlerMs":{"8":1}}'),
  (2, 3600000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":18,"deliveryMsSum":66,"handlerMs":{"0":1,"17":1},"deliveryMs":{"17":1,"23":1}}'),
  (2, 3600000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":18,"deliveryMsSum":66,"handlerMs":{"0":1,"17":1},"deliveryMs":{"17":1,"23":1}}'),
  (2, 3600000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"handlerMs":{"4":1}}'),
  (2, 3600000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":33,"handlerMs":{"4":1},"deliveryMs":{"21":1}}'),
  (2, 3600000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":8,"handlerMs":{"8":1},"deliveryMs":{"12":1}}'),
  (18, 3600000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 3600000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'all', '', 1454285040000, '{"backlog":11,"backlogAgeMs":241813}'),
  (2, 60000, 'destination', 'retrying', 1454285040000, '{"backlog":1,"backlogAgeMs":241813}'),
  (2, 60000, 'destination', 'hanging', 1454285040000, '{"backlog":1,"backlogAgeMs":241803}'),
  (2, 60000, 'destination', 'fifo', 1454285040000, '{"backlog":3,"backlogAgeMs":241679}'),
  (2, 60000, 'destination', 'keyed', 1454285040000, '{"backlog":3,"backlogAgeMs":241180}'),
  (2, 60000, 'destination', 'paused', 1454285040000, '{"backlog":3,"backlogAgeMs":241791}'),
  (2, 60000, 'all', '', 1454285160000, '{"backlog":11,"backlogAgeMs":361825}'),
  (2, 60000, 'destination', 'retrying', 1454285160000, '{"backlog":1,"backlogAgeMs":361825}'),
  (2, 60000, 'destination', 'hanging', 1454285160000, '{"backlog":1,"backlogAgeMs":361815}'),
  (2, 60000, 'destination', 'fifo', 1454285160000, '{"backlog":3,"backlogAgeMs":361691}'),
  (2, 60000, 'destination', 'keyed', 1454285160000, '{"backlog":3,"backlogAgeMs":361192}'),
  (2, 60000, 'destination', 'paused', 1454285160000, '{"backlog":3,"backlogAgeMs":361803}');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  (1, 'inc_01mamqrj15esgtnhncw4t77kk9', 2, 'dead_letters', 'dead', 'destination', 0, '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', 1454284800935, 1454284922715, null, null, null),
  (2, 'inc_01mamqrj16esgtnhntpcwwnhdp', 2, 'dead_letters', 'disabled', 'destination', 0, '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', 1454284801035, 1454284922715, null, null, null),
  (3, 'inc_01mamqrj16esgtnhpb4hd5sqzf', 2, 'source_silent', 'stripe', 'source', 0, '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', 1454284802564, 1454284922715, 1454285042748, 1454285162760, null),
  (4, 'inc_01mamqrj16esgtnhpxd2m4tcsm', 2, 'destination_failing', 'dead', 'destination', 0, 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', 1454284800867, 1454284922715, null, null, null),
  (5, 'inc_01mamqrj16esgtnhq9g1jjk1ws', 2, 'backlog', 'fifo', 'destination', 0, '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', 1454284801094, 1454284922715, null, null, null);

delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  (1, 2, 14, '{"id":"alert_01mamqrj16esgtnhnh9gwwbc8q","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrj15esgtnhncw4t77kk9","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:00.935Z","openedAt":"2016-02-01T00:02:02.715Z","resolvedAt":null,"summary":"\"dead\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', 0, null, 1454284922715, 1454284922715),
  (2, 2, 14, '{"id":"alert_01mamqrj16esgtnhp19tg27r20","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrj16esgtnhntpcwwnhdp","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.035Z","openedAt":"2016-02-01T00:02:02.715Z","resolvedAt":null,"summary":"\"disabled\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', 0, null, 1454284922715, 1454284922715),
  (3, 2, 14, '{"id":"alert_01mamqrj16esgtnhpga9jshgh5","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrj16esgtnhpb4hd5sqzf","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:02.564Z","openedAt":"2016-02-01T00:02:02.715Z","resolvedAt":null,"summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454284922715, 1454284922715),
  (4, 2, 14, '{"id":"alert_01mamqrj16esgtnhq074hrb5en","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrj16esgtnhpxd2m4tcsm","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:00.867Z","openedAt":"2016-02-01T00:02:02.715Z","resolvedAt":null,"summary":"Every attempt to \"dead\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', 0, null, 1454284922715, 1454284922715),
  (5, 2, 14, '{"id":"alert_01mamqrj16esgtnhqn97jed4hh","type":"incident.opened","project":"default","incident":{"id":"inc_01mamqrj16esgtnhq9g1jjk1ws","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.094Z","openedAt":"2016-02-01T00:02:02.715Z","resolvedAt":null,"summary":"\"fifo\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \"concurrency\" or \"rateLimit\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \"deliver\" is running."}}', 0, null, 1454284922715, 1454284922715),
  (6, 2, 14, '{"id":"alert_01mamqrj22esgtnhr27tabpg02","type":"incident.resolved","project":"default","incident":{"id":"inc_01mamqrj16esgtnhpb4hd5sqzf","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:02.564Z","openedAt":"2016-02-01T00:02:02.715Z","resolvedAt":"2016-02-01T00:06:02.760Z","summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454285162760, 1454285162760);

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  (1, 2, 15, 1454284800655, '{"at":"2016-02-01T00:00:00.655Z","durationMs":16,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  (1, 'rej_01mamqrh7cf69v61dw1nqy7eqr', 2, 1454284801912, 'stripe', 'stripe', 400, 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', null, 0);

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  (1, 'aud_01mamqrfetfev8btym1wnmbah8', 2, 1451606400097, 'startup', 'source.create', 'stripe', null, null),
  (2, 'aud_01mamqrfhpfev8btyycbdb0qkr', 2, 1451606400191, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', null),
  (3, 'aud_01mamqrfweesgtnhb9cdxmdbsh', 2, 1454284800530, 'HOOKLEDGER_API_KEY', 'destination.create', 'well', null, null),
  (4, 'aud_01mamqrfwyesgtnhbgjqz3bjzk', 2, 1454284800550, 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', null, null),
  (5, 'aud_01mamqrfxeesgtnhbvrpz2tter', 2, 1454284800559, 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', null, null),
  (6, 'aud_01mamqrfxresgtnhc10h8gg9kv', 2, 1454284800577, 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', null, null),
  (7, 'aud_01mamqrfy1esgtnhc9k56afeb3', 2, 1454284800585, 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', null, null),
  (8, 'aud_01mamqrfydesgtnhcqgdtgevdf', 2, 1454284800599, 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', null, null),
  (9, 'aud_01mamqrfynesgtnhcxgg2z280r', 2, 1454284800607, 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', null, null),
  (10, 'aud_01mamqrfywesgtnhd0efgt791a', 2, 1454284800613, 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', null, null),
  (11, 'aud_01mamqrfz1esgtnhddyqewsw78', 2, 1454284800620, 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', null, null),
  (12, 'aud_01mamqrfz8esgtnhdns6ngew2y', 2, 1454284800626, 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', null, null),
  (13, 'aud_01mamqrfzfesgtnhdtbyqjjx2f', 2, 1454284800633, 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', null),
  (14, 'aud_01mamqrfzpesgtnhe2sknkqh2a', 2, 1454284800640, 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', null, null),
  (15, 'aud_01mamqrfzyesgtnhecqb1czt1d', 2, 1454284800649, 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', null, null),
  (16, 'aud_01mamqrg3besgtnhet3x1dt7fp', 2, 1454284800759, 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01mamqrg0bf69v612h8a8qhc2g', 'dlv_01mamqrg38esgtnhepbnsdzy9a', null),
  (17, 'aud_01mamqrg5xesgtnhf0enjnh298', 2, 1454284800840, 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', null, null),
  (18, 'aud_01mamqrg8aesgtnhf9zgrb2v0j', 2, 1454284800917, 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01mamqrg69f69v614fwvc4xpw6', null, null),
  (19, 'aud_01mamqrgccesgtnhfhma1r26cf', 2, 1454284801047, 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', null, null),
  (20, 'aud_01mamqrgrhesgtnhfzsjak255y', 2, 1454284801433, 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', null),
  (21, 'aud_01mamqrgwbesgtnhg24nhjs8pv', 2, 1454284801557, 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', null),
  (22, 'aud_01mamqrh58esgtnhgpwv1ta2fg', 2, 1454284801844, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamqrh56esgtnhgdtr3rtwex', '1 matched', null),
  (23, 'aud_01mamqrh73esgtnhh4qc0jrcrx', 2, 1454284801902, 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', null),
  (24, 'aud_01mamqrh7hesgtnhhaqw4dyrj1', 2, 1454284801916, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamqrh7ff69v61e5x1djjzzp', 'read', null),
  (25, 'aud_01mamqrh7nesgtnhhh2cb1byp1', 2, 1454284801920, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamqrh7mf69v61e80ffpmqfs', 'admin', null),
  (26, 'aud_01mamqrh7sesgtnhhy8r75gth2', 2, 1454284801924, 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01mamqrh7mf69v61e80ffpmqfs', null, null),
  (27, 'aud_01mamqrh7yesgtnhj2gh33bkfc', 2, 1454284801929, 'HOOKLEDGER_API_KEY', 'project.create', 'acme', null, null),
  (28, 'aud_01mamqrh80esgtnhjct3mwrknb', 18, 1454284801932, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamqrh7zf69v61ep99zr10zs', 'admin', null),
  (29, 'aud_01mamqrh88esgtnhjmcajx24kb', 18, 1454284801939, 'key_01mamqrh7zf69v61ep99zr10zs', 'source.create', 'stripe', null, null),
  (30, 'aud_01mamqrh8wesgtnhjws6n3jdv8', 2, 1454284801960, 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', null, null),
  (31, 'aud_01mamqrh9aesgtnhk4g58js9wm', 2, 1454284801969, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', null),
  (32, 'aud_01mamqrha1esgtnhkm3scxbvek', 2, 1454284801996, 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01mamqrh9yesgtnhkb4bqps12w', 'stripe', null),
  (33, 'aud_01mamqrhy7esgtnhm3wqjcvfqw', 2, 1454284802643, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamqrhy5esgtnhktkndyeef0', '1 matched', null),
  (34, 'aud_01mamqrhyfesgtnhmeyx79n6z5', 2, 1454284802650, 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01mamqrhy5esgtnhktkndyeef0', '0 of 1 done', null),
  (35, 'aud_01mamqrhypesgtnhmyn651j3b1', 2, 1454284802658, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamqrhymesgtnhmj7s6frf1s', '1 matched', null),
  (36, 'aud_01mamqrj04esgtnhn4etcf8py6', 2, 1454284802701, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null),
  (37, 'aud_01mamqrj1aesgtnhqwwezw5g6p', 2, 1454284922741, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  (2, 2, x'010000c749aefec69c8cf8f81b236a6330f18f6b63e0303f8da34a21b39d7a0f9f244fa47e9fecd3c3cb89349d856b21c3b7a329f41ab6af3d9626f029b7e5a2a6a584658362d099a0580a5112b6f202cfa2f19a783a357d51117a8d35babc50dfdc8b7f548954ff5c68150eca6ca5f52c6341999df0e678dfa5cca39fbed1dc4a551c253648b793b679f0f93399b7e9b1029d67f23b52fd18847a72b78da9b0c0102d33bbe57d2b6c'),
  (4, 2, x'0100008dbfa02d8070f0711013edc391c0fa6d4078615ad3c905f5abf8d8bddd6fc76fa8ff2fbc7f115ed67068eac8698d99b5baf506ca1c3b625fabd92aaf6e360e7a75960274978faab160b92402cb31220b502af601914f62e1b649afcf07cb7872d9c3973484ea80d1195bc7b0abb5b6f1f82dac364920ecbb33f1d3d811afc3569bbde79194792473ab2a62a84fcc9f46f72b06dce6a93c07e694c70968641dea'),
  (5, 2, x'010000f7f001823e96f26dea33147743667c0d76b64d542fe92d7afbb50602bf095d17a3c6092b844114280e840de6c8a003b982cb1c6c0280edfea664be7a7c0dc6dec1fa2984c4ec6a631da8f30761f66227a367dbec9825a9bc25e21f96839ab9da688316cba7aeab7b5278d99080bf173f88073589d55d3e8606e496956f2371bca47acf3a138c093a8d3e30f0'),
  (6, 2, x'010000920bd365ed1af16cb063f0c67a723b6e93d854a2638f68c2023724654fc231a2d9da9d3c221e7d42855beec1b7d0c5f04519cb13206fc2be8774e51cee19aa0ff21ce599ec76d06faa60108ead5398f5957ca811858031cfd807b3bad13c20d7e4e2e5cdbcc389343745c5e5507125a9cc9d3fae2fb9b140ed200d7190aa6fea3972ee130e9ecbbf635b'),
  (7, 2, x'0100007b876cf65aaf05b94fc3b7bd3a45a60922595e64f0b2a83316467dcb0fb114ad35a393363495370814e55bb2ec1e8a7b49c0baa0ca40dd664f627f1d7b4b097502bac777a2c66a354066a714e4afb60b202d76a2ab6aa59be123055a2243a588f7254021ed9300cef33ded68f35e43a6b4e00bfd484117edab614c0cb6990ce7d7d5be9b07f54b902e840e5b7a'),
  (8, 2, x'01000034a20bba44254ee6e846ec55fc5a62dcdb0b5f5b9888cf292a71c73a11748746fff6084be86a35022c3e2a563d7e15b498e4c5ecd470472bdda35af861b841e41facb69d69ab4241d20369cd814f2dba96a6bd570c0704abc312cd2c69ae1f36abda730ffb1c60a8a5300b48da89974d97234ca61d3ee5542d5126af1034f546681dac862a89a0dea70f724d'),
  (9, 2, x'0100001166e69d3819e54b35ac623f351f3550c8f00ecb34c37061a5d4c4e171982002c5dfd7df420538d9206eae4c4182c198f85974913d615bf82fb4ce2bde5157f58085b6aa41d773d47dff78e119fa4aad26404bec3ffc4ff4caed4bd434f115aba90be607a7c2946931bb8a04276b787152b90f322992c214fc850c2122dd3f461c8fe7559c9d337c88'),
  (10, 2, x'01000075edf24c6de7df0db93b83610aa2064b06cb1737dc4b254a28fe500ec7c862c8c9b05e679bbd238cd984fb65185af7e894e9a9ed30c41414d93c23b53fb7471dbc5b172e12afc0061ad02082d027785c6a458daf22a384f7ddb62028a1613ddfa94d1449a07ec5404ecb43846104af8999135beec3c53ba4f1d7fe173808ee84b7aba9c227f9c76541ac3699e8'),
  (11, 2, x'010000fa38da6dde914c1da690bf9f3a7570e4ee7f2c7d009b0d9ae837b2a55ba29bfe9de42223e26a12c626bb551da8b0a5ed2c15b3d09c5c33b4914aacf9b7a487e9178556214a6a9002ac3df8143a6e55ef23ad67298600add8b1f214cb136d6873d7789eee5a6ca3097ae7c5b4c08fe0fa1cc094301bb14157f001fd04d88e46ff3fc2761f4508217715'),
  (12, 2, x'0100000437458a409281555b59081d431de1248e1f5a02d37f8d6ef25b8525ca052cbfeb25153dda50070ef6aa5542998ec762065ade1afddfbc12845bfac28d790ee079269f439d4c170684765e780a572e25fdce0fa994e28223173a536fd8991ab954e51bdcf53c3b4f8d7a719555683afbc483ed89fa654edd3a57a5f187e4404c907e32004cc834885a3f706b'),
  (13, 2, x'010000104fb6c1f1e409d39cb2b19ac6cfcbf645faa46080e4b9b56bea3089574b918b8060730dbbbab09b82b1f9421b349b55c0664c2940108a6354264bdedb929322eee28beb190efb45d7e04796073a6bebcecd40340a7b53054c6dc12337359c8c813856336569bddb14ed0d8c4cd5882e6d2cf78485926618ac2ef0dc4cae5cf30c2f21ed4e64a4571ba99f091244c956234296f02a439e55c2ff4b514fa05106373c07f91ba725c7b55b4232d11a0aed06d14522e22862a6'),
  (14, 2, x'010000fc45313a9fc3bf55a29c938b0ad8cfba4698da3d5a510e058588a669e9d7bfd3c7a14c91bc26de7816623d93c66e729fd0200677d7da64cfd8ac78eaae48baa40ab20cde9153c2126959e1447333a9d6e5cbfb682dbafeb737f76f0355afc68544599e06ed5f4a5ced50900807c4849830ecc945c6306211125aa43474e31ed47b844bdc12075dba6cf7328a94'),
  (15, 2, x'0100002341aed93f61339ebd05937512d41c3338baec962075e9618505b214f0d12d032f61fe842189ef71c271fb9666c8ea03e1b514a381137c17118f1bdade83bb6483213a7a90c2f74c8be56b8d0de78a50ef26e774dd8bb8575ccd0bdcfe30b7d7f03c19668c99aa573675465529d92e42bebe664d5bd891a98a506daadf4eba4da725fff874eb5bae0956c1f344'),
  (16, 2, x'010000e223cd8ef12ad671977abf620dc117e161081e094a58fecd71d5f6c4220d7be3de90b34a1198dcf44945d69e9cd26736d3e213ac4c8d01949013ddc19f8cfdcaabb4dfab292f43bffb267ff9438d98926ec3ec82a4d74c9cf4ff71a89d3c796ab2954f89c99638e55e6ba8b028428e832c68e827f58e884029240a1c51473dad0c6e44fd9295702e176832ce6f'),
  (17, 2, x'010000319ad98b482c47485a98db69982c11dd9ddcf6f6dfb6cd24e53ad952dc8946c049fb55d5a5764b0a8689123c824239eb1df0092de7637e3e91ee31463297bfd2b1b034beb3bf7ef152e9ba1bb3cb9063fd7472ceb431e58fe062b89ea76df0d68f65b13c4b3140a07b5b84ccd5f920766ef7b3578d18d1c4ee83e247237c0916e10b595b28f3b784c4fc2b9e738ab4097e'),
  (18, 2, x'010000692cf2d82a5b52220de059521b7bdf8963e6f1ee5c1a21c4e2656d80cf0afbd8af283f49387e954104a003239167267006f1c26bcbf56559dc70db7dc7fc528a634897d03196200b7e539dc306c95d1e428aa44130232ba28b33d07cf7a888c2c7dfb67fd994c87a6d99977b9d1ff1513e7a085cda9dbda1768f8931081f37b21e703d318bad28b17aeb6328026c4dfe03'),
  (19, 2, x'0100003f560a494fc5e453c650556c54e67ed98cf44ebba6b8767274a4b50afba4e068ddbea90c51184b37d42a2959330984da5dfad9723dfd11530a5c03c65afbeb47ce9f6ebe3eaef8b11e785a83736dad649bb5f98cc739d7b71764164896b08fad201bc02f90753eac77f09e0fa18167f06002fb9b46c7399d36ff25639f08a94f1ba50b725f3022e804a14ece56fcef'),
  (20, 2, x'01000015687da9f4a3892fed25bfc0b5c7b78ff120cffdd1621c8f8307623bc95265138de11872e0f362795a3b46a9103c6a147e3defc480e2cb4e355a5bf7ba32d42217ff94a39b310d87314d2e3276465255b34c863a1c2bc28ae7756fe0c936deed6120c8c494cca1c76f0d35825cdc67a87caefb03c2edd4dd77ebe71fd853919e8800609a5bb6afa2d42b063d9acb6e'),
  (21, 2, x'010000ba03dffcb38dca5a1bc6239e2f83f75866731a9ed2d5fb42f032e37e7c7945160319df3bb89f5228428078a972526a148a23ea247e0cadf5dbb4761faf529d1e8e6906fb31340ed3b0860920e7b95d2269889bb3fa7fed9fd2293aef8e3d8cf0219432c9db0f65ddf4e4a8511f39983a766b0969849ec6a8b0cb8f06ee52111fe6a5141db3512ac059885b127a014f563fed1e'),
  (22, 2, x'010000b841b6ca6832b409838745921ee8bd6305e59b51a806d04f8837c3a1f139ee33afc656c14ed941202dca862a2616cbabb25f18947832d63e5b0e6c135dce1c9b4aadf498f7f69c70ff7ae85af091a237ee0d7b589d1c4f928041bfcef4c2c2431df804e8ee0a3cbe947c0cdcf4d176e0751949205b'),
  (23, 2, x'0100007e064afe38688dd4534cd5d6f4639cba7399aca1d7f0ea58d54b9fd146a418f2d1c9bf7fb0c96be7031785d8360b551ffeb2d8c982522607a9879924f3c63417b6eb4955a4d53526c72eaefc984ff786a625adc10eb7009b33dd7ffd5e63f23d883df65d96459f412e4114f12c484a9095ea86113a5eb1986a72f8316f'),
  (24, 18, x'010000203969c5f7b8db383fba230af64df42927e45954f96e8bc081e2c9e4abc8adfda4bfc62ff917897a7cfe8803fb96ca562ec8f8dd575ec4757885952b9c7a901078fa745f1f391dce109916933de3d473badb343ada7510bb0100c5d16e93ea273e84208802016f4e9f8a4397d4cc17ca3cd68632289766db8a796e915e51c9ae6c18c65e8cd7435071f2d6061462221cd6c50e20e57ea52b05cb894f14eb3eb62a4b01d78137'),
  (25, 2, x'0100001faf2f411de542a14a7cd19563dc3cfc0ae6c7a9130d1146abbac1b998d87729e4e0998c8877702f02f17012a57356e855850038a07177c35997b1b78deecdb58f511380966df392206920940be767dc5b7a39d205bcaa15f17a38fe87c8447839a940d214bb');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  (6, 2, x'0000004ce8b22f55ba4479c80ac595fe475b8cf7f4168da048dc4e1e0e1c158a3eb7aa79bca1fdd1fe2a4bce84e4646d8f1bb0c4b261b8');

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  (1, 1, 2, 1454284800688, 'http://handler.test/well', 9, 200, null, x'', null, null),
  (2, 1, 2, 1454284800772, 'http://handler.test/well', 2, 200, null, x'', null, null),
  (3, 1, 2, 1454284800775, 'http://handler.test/well', 18, 200, null, null, null, null),
  (4, 1, 2, 1454284800867, 'http://handler.test/dead', 4, 500, 'server_error', x'000000624633d0d7978f5ff39d5e71467d6ef7ed2542827183203e7e785ecf69ae737f4d361bdc7b8ff186a0cbb69631f55717a6a75af729435ced713a73fd0cd29b107975ad3265e1aadbd818119f05279ef792d906a3e99a04cf878bdfba2fde576c8fe8349f7a40c35337174ce0150050bd188931647b', null, null),
  (5, 1, 2, 1454284800929, 'http://handler.test/dead', 6, 500, 'server_error', x'000000ae6a3bb86bc88e6bd42c6d129101055d38c88a932a77da1d6f34663caa53efd3640bfeaa9544d527281029a17cf392cf85018bc36432b04526b6984bb903d0bd71a4e234a9242dbf6710433558c3f6749c122ecb55e0c13bf2826ad2bb7a99d7bfaf88bcf0d566c8d28e1e926b75f060ce9a8b4e05', null, null),
  (6, 1, 2, 1454284801364, 'http://handler.test/retrying', 4, 500, 'server_error', x'0000009b13d6ca5cfa249f342f9111885891330a7f29d34fa2c64258a467d2fc20e4bbcfe48af96ed2cd80a44ded014130fce7b7e0d86ecd70aa35f56573beea17ea53a64b5ebd51797c983cd815dbe744eb976b8c2e22371d6696aa353e3ada9b25678032ed9475a52335728517e115a10af706694b3b66', null, null),
  (10, 1, 2, 1454284801008, 'http://handler.test/limited', 17, 200, null, x'', null, null),
  (11, 1, 2, 1454284801035, 'http://handler.test/disabled', 0, null, 'destination_disabled', x'0000006a2ebce0b079b697bba96b60f8c37cb5a437f8128ad18227454452f4437f9c7f4454eb6f4c2b9eca67029530876da75dce4c708bb66baa5160b766e0b2954946e8b1b4792980867276aeaf33a29dd924ca78bda48f64b3d325d4d101333131931bca1d887882edf69b', null, null),
  (14, 1, 2, 1454284801139, 'http://handler.test/fifo', 2, 500, 'server_error', x'000000c1624dac8f6a999cae782404f213ee290174df2b507a868350a04e87ada351e521eed1c18a5cf6c4411549dd52276a6ec34b4a6ed6ff107ab21cb0e1b9424e1d13387986017670d53a7ab1dacdd88faed9061b8a76fd9f2e67c8be86856d2f47d29514cc7a6d9157046779e4c0ce858bb070c2f15f', null, null),
  (17, 1, 2, 1454284801473, 'http://handler.test/keyed', 2, 200, null, x'', null, null),
  (22, 1, 2, 1454284801821, 'http://handler.test/well', 4, 200, null, x'', null, null),
  (23, 1, 2, 1454284801872, 'http://handler.test/limited', 1, 200, null, x'', null, null),
  (24, 1, 2, 1454284802568, 'http://handler.test/well', 2, 200, null, x'', null, null);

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
  ('spends', 2),
  ('jobs', 4),
  ('rejections', 1),
  ('incidents', 5),
  ('alerts', 6);

update nodes set expires_at = 0;
update turns set expires_at = 0;
