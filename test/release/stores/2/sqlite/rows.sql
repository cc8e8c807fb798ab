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
  (1, 0, 'data-keys', 'data-keys', 1, x'8f246a65b6e4c74e28c0c6e3a029badd38b4d2edf25ff169b54b83fe00f33a0284e24934c14a91816609c2f1a779feb48303188066167a6023a8825ba59cf71bfa579d59637089fdde12100a5ce1701c9e87aa241354140bc4389e39d145b48c6cf47d95a247cbe7d2734ded216517547b602e1b2a823a29ababf1074857f1d7fa2b414294dcd72de46bc1b22c9977d0b8840b02c23a0a49ae86c5c91f40cafc345319db755dc50c86072ac46d', 1798148839482, 1798148839482),
  (2, 0, 'project', 'default', 2, x'8f246a65b6e4c74efa4582b84e96a8e372bf27755442e7dbd5d53ebe8035924e999e884923c43f82d30d1cefeb3408e39df9f42b0f28ebe0b5c990df5e10294de813', 1451606400118, 1451606400118),
  (3, 2, 'source', 'stripe', 31, x'8f246a65b6e4c74e2ce278c01dcb8d3a5640f6dc533ade3157927f3c579f745ee8b59ec2ac679848531f78652e514dc1b8d5a6eb9801976c962098a29ef124e0d13eaad52a3043c61c1df89842766d7968f2d76b7983c4371df7deb817533330d0fda5ddc7c6f40de2fa498ea1d705e9c017949e976790525ee88bb0bb8046f05788e597f830fc0ce6b52e086e61c22b6980df347cf02fc67cc8fc5455c1ed253b0e52d62d36fe63e0dda04ac05258c271578333b6e29517c5c5b51746d00764efa44dce3090a15feb7e1e6c8143a1297c47d2a8bf25e46b3302c6bad1e031de198ce476a5f3c13bcfdf94e39f3cee55c1981313a9912b4f4ebdce03935969711839f720564e10b4410d42fed1eaa8affe7e3b407b709872bae5c4749a9251e2beb5f0873513a7ca97331fecd5b65a5e85b8cddbeb92ce8e795896f78b1a0a41d70722185ade4a1935790e317d9409f8516c0a1a163c5171c3814064765f3e45f058a5f4d29ae12e82cabe667466a321f4ea0af4b959b6d62b9dbdbc56160d26fd58cbbcbd32b8066dff3015bed09279cb518ddb92d02e5d3c1ba296279e15c19a8fe9a69f66d785744d29739a6e1516c9e5f3cf46091b4c188ba1479bd516e7946909b74de4', 1451606400122, 1454284922858),
  (4, 2, 'destination', 'well', 21, x'8f246a65b6e4c74eb7af87339ef73e0a4ea38256da3bfff0837dcec27e61a1e6285cfa2405260c63c3dbb21e881602e81d23bd5b814bdfe1f024518f750e11d9aeb5bf74211d6170676254b8eced9a8a1eeb00dd26214217559f524da7f373f9b0b84da52d195724d6c586392901916234678de3d4ed605e29dfab4d5b3a542a2c6bf0994ef52890725d42d222874e78c7ee9153d328712c0224bacc0015ce653e9103a25d16bb5e4b81518a9c28f2050eb7245b3974c7897a51b7750810263043b71dc9c59ce7f3b5a53a5389daaceb39de4bed4be13cefd12feb4a7cc8728560f5d802b966814eb0794cc8d735e47f5f218a0f9fa4b1c527aa9145da55f5d6f70067533bd445a7224e69e81034d2aa35d2202e90168b8c9e5ceeed0c14f04fb6698ea99ad79a77865b884fbbed7b6eb79a0a37477516b623afe13928dde699cd9d30ea41c643b4bf7081e1f9730bcf03afc32a9478ae6d6b6b46ed94b9229df713b4e018f7c1b0e91c3b86599e08192985cf80011e6420779ef892f8c7be704823306c4603b5be549b83f9938a68d567ea2343ef19809e40fd8211e8d691380ab7696b7f3c61384c484b9f7518f8b348a2cf40012336afea80c1a9881eb9e3b377fffce55a7d5d801c1f89ca64f247d0435efa2388c30114626059d10bf1719d73e3951b81203d06b5e3a3770e0c6e1ad884e4f0ab1aed43950366431aef11f729ffad85c37ed43aa2f433a91b0642ba1037eaff8b47c010589c33ca91c5e653f45e8d4fbfb2f2e9db36fc63b4335e78a7699dc54412c005ad6a5484f9f17fbfcf48a1b961792bb0c1b59d341d4dfd156ffa5be9fca892424124e7285acaac65c1f6a9d4bc34a4ef65da8d76a6ec176fb7f6daf97c654382be7a84c5784307641ff21b012ca53d8928ec8952b2ff9a5c9c', 1454284800675, 1454284802190),
  (5, 2, 'destination', 'dead', 6, x'8f246a65b6e4c74efeb84c80e51b377c23bc524cfa8bccde6d5b023819b04d11efc8f0b1a8e56269b3762d12ea57987f3e1a0c02cb4862e41b18c28fe1afa76cb2d5cd953a5f88a17dcef51e6b117f87c42f2e7af3401e01169b6e9ff947439fba7eb4b655d03b05156696c3aa99360ce81af7a5e92c16ff6decf280b5b1fe0a34d4c023c7dc5ba559b9ae15a43b4ff54577d6d80b76debdefeae5525a4eeaa38ef9a82ba4146c8a29e14be65a2799d83555ec4c5ee3c448e7765ad896a67de1999345e529470e1d94e7f3770549aed7576f365c5e161ba6cd2c65eb813b33451fcb2bcf392dab5c230b29880ea5b82315bc30db0fd73504ad8ca4bad59c305bb852452ef2daf4c07f7ac1e008cbc7d9a068776fce1e0cfe92e4225b93765d8176dadbb12f001a5fed0c4523c033ba1935c8c5894a3414da05b78caa554d9cfa06fb124a5d55c6c742f48cd4e8464e3054eb944d6086fbad5f09b5e2675c5662b9ae6b127f5d1a4c6e458cdcd632b56bdfd12e10e6a94350b5998e2e0f61e71ef6df082b41bba512fe5d3e84601ff6a0cfce0a64d1ec2f1149607de7c32c1c6966875dbd442bacb90aedd4309467c9d6a0b4e8a100c12c157d2f457c425ad60667560d61deb6b0900695e6a73d96b99b6e987de8d59db26c312cb205fc288e247c1f7a9512ea2c3a3d0468dc7d32ad1e8dff6aa2d8b5862d0d9a70b5abf1b0a2e5acd4349317896ddf07b70faa44c5ef5212ca023590388bb148cb1ee0a54fc89bc33e499dc32c1a22b6c1967096739f0a00c72afb1b313c580bdf810b0936c88f10b2dd313e0605a7e1281e3743a240574f4f92095add862e14123b041ba9616d5924e41e6bbc465eb14cb7819f1f7aded920b007ab9e3e158413254588bce55cb85a19fd', 1454284800696, 1454284800696),
  (6, 2, 'destination', 'retrying', 19, x'8f246a65b6e4c74ec78d481f5cb31af80a7f05a20b99e813fa6db832683fead9c1f8e889c7680e2a4f351695c138ec50e4ded5c6212375f51599ef2dbe0327bdab4e6ec0aa7820237206f0844fd8c507e11cfe8f6791f4052896521ff2eec981367ed6ac25b1f73a39cc5847e070962aa23075763e40993b6e55f542ab85806cef30312dc165df9a09b8bedebc24e7dce0b2a5b9de425831c6d32e0f8ef7ea7c3c04fc70f77a08d525e03dbb181ed3023e7e7ed4ee98baa0c0fc86200541cd1a1ac1c07d9a1444dc58fbbbb5162f99d7de2f524d89128588b504b07d737fd3d2638656a5d96987896601cbd4317667268a0e49259db1ba111c4bdf7da0974f17fede6ed46fd3326a2a11d4cff3d34316bf973a6a70e83180f57d6f62a9e17dd349cd7d8259dd9e22e225eebc3c42106d4c550d8fbae80b807ef497728f02a20da0479c306fad74dfaa739f23ed81ff3b0d5b97ec3a7ad0cb771709228ec9346d92f7b65c8a0a35aace5c9fdaa3fe5215b2158c6dc85d86432e28cf87215d297baccfd8762f4e3efae97cf66bad20d3d131013946aebb56430baeaaccc6e19388f60c26f52efeb8fba8681446528574efbdbe61bce0bc25487fc3259e19a5401fb7287cf2a03e00c33ded1af20eb90e3b411494c38feb1f066355328a79fedb5c46955325d37e495a3d839ec043276fdf67ec874d9cfd934fdd0c52072fa34bf20d752db74dadc72031a5cbb23bdee7d6678dc547ed287b8af254cf713edc647aa1b107ee1bb9145756949577bae65440b8e7a15fcdb2d9fb9a90eb37a74157e464f0097ae9349d8a09b7920ea81ffd8849af4deabada633ac269640d6364e6d8aa3248f768da723c0f0f233c61c8c6ec47cefc6fb66cbebe6db6bef4bcb7e947a4274f67aa0d009d2b026a334a307f6a6c3bb68314a946769b1ab785416cd66e8dfc233587eb02ab721f175fbea199c660712b7591d02a', 1454284800706, 1454284801487),
  (7, 2, 'destination', 'hanging', 8, x'8f246a65b6e4c74ed9fe348697273b65aebec0abe89096ed621aa2851fd609029860c21dd5d3c5f909439f2543abb9fe54cb5b7c68876484aadeae094574e7c8432c7096d44f36aed773c4acfec022d88224c4264afb5e3e303cdab5727e5d56f3c2b56ddca71b2ef0eb90eabbb2b1656abc767a9e4963c97b38a26ffa018593a59987aefa142a85289e3f2f58c2916692bbc550379e5c20be00bedf90584daca85e507207f5c2978da54fd47b4edc18c9ffbd02c9bd5cfe45547d8043c7b30b41475b1285ce2713ace8215b2ed6a5a73a4b394b4e40300bd267f069c7526b7b6d22d45cfaed2ff819312e59b0e364b7bb423c8c9f9b756b375c969f680fd41570dc78b6a5d37af16eecab3c00c40e5500253c3e9bfbf95516aebb1411bcbfc2acb29bc335cb18450b5b077395446402e0dba2816ab211a6a3cec43dcf6b40117cd0000e314fe40d2cccad731fc470b6a445f47e059e44b9dd30a833f2a59ee0118cc25534c0e1f93530b173ae196c24691eb912d1812bada2875a9508b419c9e2e53e1544f197bd18eac7c4d652cd9c33e139ffd1e9458c5c5897a759790b05b264e3743861be3c5913dcb544fb41af641740f292873f9b3e66fa192c29a111defac8942a11331aa874fbe5f0499734b1233c7de08f2d09db723eb5ea8381af1548ec4768a56e170aeb8fc3e68838630d8e8272d22a4badfbd4d0810e4ed34425b9d543a4a6131a0036dfd0e7fa72522dd143d69c378645b93eb374157a4970778ff957a984e5a82cdc027084aeefbf673d21cee6736758b14e416723a09c0802cbfd966103f368cb26f140893b051d11eeb949e27316f547c693442230b3567234f5ba9ac1dbe91c4dc3dad782b0f77297bbf684b62e7f914302ca6279960173958d5ed7175dcdedd47a539c967f', 1454284800732, 1454284800732),
  (8, 2, 'destination', 'fifo', 9, x'8f246a65b6e4c74e6ba229d0deea2eff0eabcd48089febbc577a9d9cf37ac9294c237a8e3e08240b66bc2fdc074643bb19b9e098bdf452af939df69d688a3fbd55081103f7626a659171b5d086aec2c6902c156960936d05985167e239369f78172c6bcdf7d2800c6da57fd4cdeb0e85a1ffeea267e54cb3200740e3e5f80da526ab3e7cce6eb3bf7a81908542edb77fbab246ee12366a9d0c56d63bd84122837b0effed499560a2761f0e02fa4f2ab77402dfcd64fae5c35a94d9f34e9c836e3361b36be206a08a5d6e9864b7d3b4b1d7c51895afda72905661d2a6349735256e62ed58951d50f61b48ca1152d399a00ba59fe69be19ee681d7a6cef9075b70fa09545a7b77fb9506e03ffedcc7eeed87fc394221dcb31d5dfb386ef847fd2d11457ba5f15a070f20c6c363d870134818f448d29bd908d8e6ea2c85d775ec50d0c6cdf2620ba100f183a95b2e84a4842bf677b81983d88c20df882978b354af8bcb1c58815dc4e7878e973ffeeb625c380b9907a026822da28cd4b12b772583e67f7e3d778602296de56db9e60b2f11ce793e8f3b77123aab772771448b799cb06ba167f123177de89253ba8b7ef01410f8dc94c15d07e1c3f40c9648d86845c353935ee3fef433745a1f41d66b5efaec934e90d3796acc5bfecbc1840fd7998c9ea99e1f4375752b1d404f62746b8814c9084cf795c8eee7d86e3ca306377e3e7289922c5f4502ab3fb4fdf03c251ca18990194557bbb9c26bb1c0e26f68e450bca7364a303ee81c84232a9f0113d96da7b59c637398f1e8a18eb65647d6f587ac6279cb5a6b7c3f9afbd27efc7654575c801040c042dfa0e6b5794a70b69f06183bd5397091394d260035ce4e8ffe6cd9eb85270fbdeac5f6a03381aaf6b5747ee1f5d1e76b731854b58f96ce7d5d8ce994024325cb3c41c067a52c', 1454284800739, 1454284800739),
  (9, 2, 'destination', 'keyed', 20, x'8f246a65b6e4c74ebd805c4a294eee35226d7708b3a5a0368f246367da1e34772772b80567cdd3069587d200e0ef8ddb0045d3bfc4195a7dc3072e6964687b40e15f5d439139408bebe81d14c503998390f91b777fcd5afd6f3cb10042c6d0346d48448b2e1e56aea1c39c9da8fa9d531bbe26b39e095a918a50ed9632f1120e66de82d48f8e354e090c0fa08811c2348603715029c8877fddcbfe6d91c99a767aa3d4908e80ccbd2bae948f26f9dbc1e83722db3064818f45770e531a9adf6b6f69dbc7d380eae692b9cf7868756f4ba53ea5c8a9fa788a237b9a0ba2e893d784111fab0c832bd38c3ab628e837817bde2d62a7456360ac235b10574678f9bac1977aae1e6c2484d695169b5591278e7b5af3d2a632446f0610ca57938cb428701540b5e87e17182e3496de8dea8b2ca86bd39dcacb6c3f3d7a41d2ddbfeb42b1d64cbcfcabf6150e667a834617663abbb36a1262710f5196ddd10d7b85e794df701c27b391f96c8d5973a1cf46d37216e231d7015b19d0393d35f0e134ba095cdd7480b745315a56fd09a03e6dfbbab043e25dd072d55727ffd6d849c81c65776ede6890fd2f89391b27412e4b3f85b5b55ffa6403325ee40e5127642213b9775f93399764edfebb03c3873af2a9d579602a074db657ffd615a7f87b54b27673d98c88ef80696a43ae49f26c9851c57b9b96264ca89a0cf7a3eccb4f8957ac5c107c24db84bae9ae877162af71c641e23e92d963d4ab40adc66d2343c2add9b80c89dcbaa5986769c29e17a3c226bcb85e0606e224900328710efbadd8578fc53fc23391d993fbcff3cf8f2f5ee7ac14c14f1594925ca4a9fd111898ec489e0838eef45b82d5cea16f3d5ab782b4a6f4ca3a90303b81dc87ade000c6a9ae41d3e6265e6889350013cc324bbe34817fa9f2aac0f79e07940b5232c988b8db9470645bf86e4afae34fc061f05f135de4cb0c238aac43a90be10050170a940a471378bf47db3ec82cefbe60cd', 1454284800748, 1454284801633),
  (10, 2, 'destination', 'paused', 15, x'8f246a65b6e4c74e77958bf59e569a0532244726a3b673e32bb4fe4104f37c33ff9a620d21280eb9cbb4597184d45e56c0c5c8398462939cdc17008376eb585ff8e86ad8e68eb9f98b9a48d6ccd3717986786491c928cb889580b26e0524e0ea937e636118178b7ead04d0dfdbc001ef072b0f1e453e64ae64a9e72e8ab752c6574e05cc09998ca054349be1a3181d01ae9c39edd08d36dcf6ca2a2827edbe2fd7d81f603744fcbf82538453ca55bdb1b22ba2be41d01cfeeae7a3b894e698a1db2c0d581c115b68ae6f526fe9a16507c82d98bd3b095af83ded83169ada7a3e709ad40d451cb263c9dae1728cd0e43c066222e862b7043855d1d5965beabb0348366da2b9b3dc2b4221a45aa8e004e1e32f984c174243b9c50a5fb28881310247b870c8825dca1776d08facacf2f1f1b7d0eb26372e9b904acf87b3ae8d72ee4ee97b267b98c95b9c79f8f52002aeb38e6928c6b0437aa01621f5f73cb9ed4faf783a8b8970a53689f5c723552c4d1920096e7b2345f63a817d4b93e9b10ab90b0ea733b027a5df3c52a6dcbea42a3140df7a8f0372dbafc2fb20a5447615492235801b078c3919643f842abc8a65ee0499532330ec621c0d09d5b671ab9992afeec99c35dc9b7078d55bfe48dca79eb2f3d8d4e93de12e2d6edc89d375af56a63f6df35e2bcf97c0cea7d0f2ca66b8fe1f82a6ceb3901951cb1d6e58ea33852c8ec80639e6b57b9b9b2d55949e8f2957b62b20fe3d10baa1471789bced07062e1d5e099a1cad9244a10af52e1468a86d26e265fb25c42d8a35d440729d149a39efdf63f3d181d237f194c903e5e4ec177c68471582400afe45ed7b26020df67b982ac2c5e2af539b95967cc62375eb2fe1151551b675311c2e0bbde8ad5dcf341ae6b6f6bab55874bd1980bd8296e73494d7da1bbed3d4cd13862dfeb14aac99d5a1e36c4f81a05a98598d7b6e3fecddb7aef0323672049b9c90c999640e509e184d4d188733b6807dbaa2348e90b34bafccff323696651254fa0c', 1454284800756, 1454284800789),
  (11, 2, 'destination', 'limited', 12, x'8f246a65b6e4c74e946114b5a25a10714f4dc7ea6381421bc41c3e3e6e42ae3542bcd3b66cdc25f9ae21fdd872b13f0e39b76f3340661c76136e19f516608c1c3dc1b624e53051a73b18a008728de10ecfd38a2c312c97dcb5d8ac4082322541a8811c8c23eac984b99b4c058c757ac23568167d487383f1a3256889320537a744a13254ff4a52e8e71ee4f9415feeb331cbd3eb20b5d3cc85c6cc1fd6058f83d1837177395b6dac2f744da3aa372834e132b084d77d04b6b081173bfd1fd5280b30b8a5b396bae61235fb3938aed0a8f7b752844f53c4fcd535a624f12637e931fea3524b443f94348937030fa605b8c4e08e670601eee544a1ca51af172752c194745905488adddf8a00be993f0bdfd8b5be1a745fa6893b22d339d6eeeb61b6e0ee8d30657dd3fbde327b69ef27c584c8c34dfa0bf055da845a92e22bac2a4e9dfe5bcce384fba1ee2882376746c3748cb77f9e4a85b733a795cb70efc634462621c98406e66309bf7f52f801844c26676cbabe94ebdca3eeb82e2738e15c2d3c0985a1b54ea65382106c2d1f33ba9c160bb9e18a5069af444bdd5495b7e58935e0c46ea558c69889edf9d3bd87085250875a62f2f7f44a6ee3f25de07179b60adfc95930b7136c684aa92b88621a1e24590f3779699e84d2990f5799b832f44d95b71a34710a12c6179b24a8725aecff78d4d5a7592c3be679b3da8eed2255fe6da56fdb3c3c22a5bce63c50145151ccd614177412329cb7a38a95568411aaa76193a21977f0768752499c8e9e70dddb478202f56822be69e633431e90167b6a3a57abb40c5ecc9299c9e9ebbc12ef676f7ea721f0b2b0ffb03574ce3c9a5d51fc7858fed7a812ed30f862933c1d69988ba2a7ec7de50f5aedff5f8ff4d104ccbdc61bc9a7f1dbb280b9158daa29005116f9c319ac7c5f6951eecd7f562df817a6', 1454284800762, 1454284800762),
  (12, 2, 'destination', 'disabled', 13, x'8f246a65b6e4c74eddd33804250261097021bed8afae3c44288bc79b54869b730ac4e2dd4991fff7fa0b239b93e653e78be08cd641e003b5202b56cc572bfb77a8167905091ef7f038bca938d0cdaf82f3b8aaa76fc56b4fcc6b311262423a1c37e1117711161ceed43f9a06b414aec0f6821daf657cc97835c42ae8acbd4f89ea94e9ae2282122ef1d7efe4f63fb2a03bf6ccd94289b5d5a09b9e78415b5d0d0967b9dee7e89bc580e5730a840a0f789be3fb2612429998f7e5909f514835d5dbdacdac404527977657b9383ba1046d12fbd4e9e0df834b4e33a0d0ad61f4c325b2c3c7bd125dc1c3e1a60022395269718bf6210ceb5d2f7db932383f81bf6c85cabb31ba6350cf05a9b92f8b43b9ababc0b49bdc52846c4792c5602777e70b7b6486953ada918630e863cb5e73be04ccc57d11645abb9a87cc8681f5608418e020f4bc47ccb7df3b0551f15d225853a41250a85293adf42c6066e7455680ec6517cb84c3e64ef9a6c62a3a99900a623723ee6f38e594856264ce5409de7dc1955afdd8ed1c973169872198da8b985fab6536213f598e1c9725b3ae5c5c7a14334ec016c0a27479e406e6df6a09f70449c3774b45cd1cdb73f93cef09bcdfda4e348676a20b38413a7bc38d1d744905b4eb89c1297a473a17483c9af3422a3914555426a1c93ef0e356dbfbafa68b7890f8163b3e9d783fcdf872462beabcccf848b7ff29fe2d697db85073b7987eda0774ecbf4df6d724b972afa168d8456f491447c7b060096c7eaff1032099a7d43435ec9f0b430d87ec32502c8ee9de1e875d1f471a6ea5bc8a58b57ec0651b2f7f26d00ef43ece098d3977e291550dc92b1d28ad80365a1edb7a350be20f9a3e90e937eab4619d8973b263df7ce557b322fa47cd2f04ba6a624326812ca1b02fd58e', 1454284800769, 1454284800769),
  (13, 2, 'destination', 'deleted', 18, null, 1454284800777, 1454284801323),
  (14, 2, 'alert-channel', 'hook', 16, x'8f246a65b6e4c74eb64fc84eda41986e9b05bc4ad8ea2863ba570fede9b9681757e2d8937e7b07572308701c3b9f5719c39c519ca4acc1e5c093a0649d2c6eadadd161aebc9d43ad57a0863cb8e35442e32de2d889d28e000e672b41cc935abf7646bed7ff4c0ec3aa6478fee35e72996dcbfa691437c7a403a177aeb841a255bdbb12d5431d86ccb2316727ed6e693998f64b798492f55ba47d4eb834034127aa5cb6f01a34612fd6dfb65a49dd5e9ccc9b0ea8a7fbcf4d2884f38db2b7720458d8c2cff9f4e199ab8dbaa22f93ba4e8ce4cfddc0856d1cfb11b8b278cd6e70fb77267d', 1454284800802, 1454284800802),
  (15, 2, 'monitor', 'site', 17, x'8f246a65b6e4c74e7ced1bc5765a188d1e82a4875440880b2d4d6f2c09efe5d7773ea03b36b0a294c19f40bedb5980ca411a2eb1e6cc0d5eb5901108273e40220c0ceb60304c11c5ceb0d330c49711df04406f214bfff28739532269419980d09c4a05ef5891819a4f063e8e53206497ba6e7cebe2532edaba21f5b4ca013958d5ef3e55b8a8c3da526656c0b39a8cf80c0ba1157cc6cbdee8390a6c4ff3c5c2e89906b472763287bdaef637bcd9a79c82aebfe1e11fd5c48c21a70506583e3399538461004fe008173ed2282324a7a071629b812dfded209f0086455e58968055f7ab562f56d11238945011d31f32f09816e08dc3ac044768f7926f5a7fa2f4', 1454284800816, 1454284800816),
  (16, 2, 'key', 'key_01man0br3teh69fr2y5azk393z', 22, x'8f246a65b6e4c74e02a1d21f62bc5f7adbd257d21be45adacd5ade3873b18b3d756d541815cddeb8aaa0948e0755b03608e6893c53ec885681139aff257736e9029ac74e4691f57921351d3deb8769a55be3f01943d51f60bc4f6fe1ec1a23aca3e9daf518be8a8381100bc2536cfda4700db87dd0da0981d421e08455ac423156c60aa624a7cbcc5d5694411f54ac6b83bfe956a49f7664bf28d91c4097c6b14d7c76e8368be236439a3d', 1454284802231, 1454284802231),
  (17, 2, 'key', 'key_01man0br4jeh69fr31nyqxk3fr', 24, null, 1454284802249, 1454284802261),
  (18, 0, 'project', 'acme', 25, x'8f246a65b6e4c74e5390ed35e66ff476a279369e96f64d4f24c757bf4066f46f3756f573a0c56f6d4ffdd8441f2d999b9075cdabc615c39fa88911550e8241301873ba5e36d0', 1454284802271, 1454284802271),
  (19, 18, 'key', 'key_01man0br5eeh69fr3dt5q73y3x', 26, x'8f246a65b6e4c74effb4fd754a87a75c09d6d8c2006ca039b58815df6d6a1e65d3734e89d931a6cc5057444b2b63fa92117f8936ee597dd5bd4aeeb2084e35ce9501e52c940577bf9f3e6e44b88e09a689c7655dfdbc2c2d236892620b47569350a7748b2051f84f4ac178aa7be98057f32a0c8c37f744d0555968e0e2e70d7136ff317bc4260ad935d696781f4e9d75356a875941b974b5c79fc01747e07c863b9006243029bbb561da', 1454284802274, 1454284802274),
  (20, 18, 'source', 'stripe', 27, x'8f246a65b6e4c74e5db360b5835f713cf68e72e113adda32892a78ccdcafdb5108581f1ec79f90bfec07fb7e55632df69ac704f8eff06dff986ee41d831a2d3d13cf41f1ceb8ca8c9c9af2288033703cca7b3431b2e04e19841b46bd1b0768366a629a76b4c889aaf75e790143b24449fdd5b347566f5d0aa88c58e51effe35d4f811c655fcc69b36f9e4bd6d19338e120e92dfda78e35a0564001934e6f7c4c176bc7b83b83d70e374527c9d4702e181d9f78682cd3cfe074f99c60cb0bac345ca1bee741c33ffdd6bb4a7e017dfbc52f9136b099a791305f39ff54d438a5c695f844588144304357aaf20f48acb0f43e1eb1c713f3c892fd307d186040e1e23483d5c6b5e8f865cbb267d90100a08fd48e9b810f1b55791a4608f55e98', 1454284802283, 1454284802283),
  (21, 2, 'listener', 'stripe', 28, x'8f246a65b6e4c74ef6cfb294e1cffacc9edeb060e2972f17599c0082e349a7fd81c209a759a6d4ebd6af99aef0ead7c12d56173c291e6cce1f17366576b3e0f67d09dcd01734a188e09bf923a3e9874583b5760dcec30bd38b570f4d42148c28f676b1', 1454284802311, 1454284802311);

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
  (2, 'ev_01man0bpr9eh69fqq7ezt3v0gn', 2, 'stripe', 'received', 1454284800829, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 17, null, null, null, 0, 1, 1, null, null, null, 0),
  (3, 'ev_01man0bpw9eh69fqr4vpfkmn5p', 2, 'stripe', 'received', 1454284800957, 'stripe', 'well.paid', 'evt_erased', 1, '2026-12-16.endive', 1454284800000, 'pi_3', 'cus_erased', null, 0, 'req_3', null, 'snapshot', null, 368, 17, null, null, null, 1, 0, 0, null, null, null, 0),
  (4, 'ev_01man0bpz3eh69fqrhv6e92w47', 2, 'stripe', 'received', 1454284801047, 'stripe', 'nobody.cares', 'evt_unmatched', 1, '2026-12-16.endive', 1454284800000, 'pi_4', 'cus_1', 'acct_1', 0, 'req_4', null, 'snapshot', null, 392, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (5, 'ev_01man0bpzbeh69fqrvxdj5st13', 2, 'stripe', 'received', 1454284801055, 'stripe', 'dead.paid', 'evt_discarded', 1, '2026-12-16.endive', 1454284800000, 'pi_5', 'cus_1', null, 0, 'req_5', null, 'snapshot', null, 366, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (6, 'ev_01man0bq2beh69fqsb8bn4rcy0', 2, 'stripe', 'received', 1454284801151, 'stripe', 'dead.paid', 'evt_dead', 1, '2026-12-16.endive', 1454284800000, 'pi_6', 'cus_1', null, 0, 'req_6', null, 'snapshot', null, 361, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (7, 'ev_01man0bq3jeh69fqsrafb8qwe8', 2, 'stripe', 'received', 1454284801190, 'stripe', 'retrying.paid', 'evt_retrying', 1, '2026-12-16.endive', 1454284800000, 'pi_7', 'cus_1', null, 0, 'req_7', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (8, 'ev_01man0bq44eh69fqtbs6styrqr', 2, 'stripe', 'received', 1454284801208, 'stripe', 'hanging.paid', 'evt_hanging', 1, '2026-12-16.endive', 1454284800000, 'pi_8', 'cus_1', null, 0, 'req_8', null, 'snapshot', null, 367, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (9, 'ev_01man0bq54eh69fqtxqyqv6ye3', 2, 'stripe', 'received', 1454284801240, 'stripe', 'paused.paid', 'evt_paused', 1, '2026-12-16.endive', 1454284800000, 'pi_9', 'cus_1', null, 0, 'req_9', null, 'snapshot', null, 365, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (10, 'ev_01man0bq5ceh69fqvg580qqgtd', 2, 'stripe', 'received', 1454284801248, 'stripe', 'limited.paid', 'evt_limited', 1, '2026-12-16.endive', 1454284800000, 'pi_10', 'cus_1', null, 0, 'req_10', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (11, 'ev_01man0bq5meh69fqw04vrddz4w', 2, 'stripe', 'received', 1454284801256, 'stripe', 'disabled.paid', 'evt_disabled', 1, '2026-12-16.endive', 1454284800000, 'pi_11', 'cus_1', null, 0, 'req_11', null, 'snapshot', null, 371, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (12, 'ev_01man0bq6beh69fqwj0t4d8e8v', 2, 'stripe', 'received', 1454284801279, 'stripe', 'deleted.paid', 'evt_deleted', 1, '2026-12-16.endive', 1454284800000, 'pi_12', 'cus_1', null, 0, 'req_12', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (13, 'ev_01man0bq72eh69fqx5de65yeb4', 2, 'stripe', 'received', 1454284801302, 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', 1, null, 1790000000123, 'acct_1', null, null, 0, null, null, 'thin', null, 280, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (14, 'ev_01man0bq8deh69fqxgqg4ghdwm', 2, 'stripe', 'received', 1454284801345, 'stripe', 'fifo.paid', 'evt_fifo_1', 1, '2026-12-16.endive', 1454284800000, 'pi_14', 'cus_1', null, 0, 'req_14', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (15, 'ev_01man0bq8teh69fqy323yknqsd', 2, 'stripe', 'received', 1454284801358, 'stripe', 'fifo.paid', 'evt_fifo_2', 1, '2026-12-16.endive', 1454284800000, 'pi_15', 'cus_1', null, 0, 'req_15', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (16, 'ev_01man0bq9reh69fqynam93bwzt', 2, 'stripe', 'received', 1454284801388, 'stripe', 'fifo.paid', 'evt_fifo_3', 1, '2026-12-16.endive', 1454284800000, 'pi_16', 'cus_1', null, 0, 'req_16', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (17, 'ev_01man0bqdgeh69fqz62enjrbt4', 2, 'stripe', 'received', 1454284801508, 'stripe', 'keyed.updated', 'evt_keyed_new', 1, '2026-12-16.endive', 1454284810000, 'sub_1', 'cus_1', null, 0, 'req_17', null, 'snapshot', null, 372, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (18, 'ev_01man0bqfteh69fqzn83yk0k0t', 2, 'stripe', 'received', 1454284801582, 'stripe', 'keyed.updated', 'evt_keyed_stale', 1, '2026-12-16.endive', 1454284800000, 'sub_1', 'cus_1', null, 0, 'req_18', null, 'snapshot', null, 374, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (19, 'ev_01man0bqhmeh69fr00nvseqkeq', 2, 'stripe', 'received', 1454284801640, 'stripe', 'keyed.updated', 'evt_keyed_2', 1, '2026-12-16.endive', 1454284830000, 'sub_1', 'cus_1', null, 0, 'req_19', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (20, 'ev_01man0bqhseh69fr0hjvba36hs', 2, 'stripe', 'received', 1454284801645, 'stripe', 'keyed.updated', 'evt_keyed_1', 1, '2026-12-16.endive', 1454284820000, 'sub_1', 'cus_1', null, 0, 'req_20', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (21, 'ev_01man0bqj1eh69fr17yhwwby91', 2, 'stripe', 'received', 1454284801653, 'stripe', 'keyed.updated', 'evt_keyed_late', 1, '2026-12-16.endive', 1454284805000, 'sub_1', 'cus_1', null, 0, 'req_21', null, 'snapshot', null, 373, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (22, 'ev_01man0bqtceh69fr1g9ynzphm6', 2, 'stripe', 'triggered', 1454284801920, 'stripe', 'balance.available', 'evt_uLemG8l1Y5zVqcKGMBjfo9JX', 0, '2026-12-16.endive', 1454284801000, null, null, null, 0, null, null, 'snapshot', null, 357, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (23, 'ev_01man0bqv1eh69fr1sqrfgsxvz', 2, 'stripe', 'published', 1454284801941, 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', 0, null, 1454284801000, 'ord_1', null, null, 0, null, 'frozen', 'snapshot', null, 320, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (24, 'ev_01man0br64eh69fr3m7cr8h3h3', 18, 'stripe', 'received', 1454284802296, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 27, null, null, null, 0, 0, 0, null, null, null, 0),
  (25, 'ev_01man0brdveh69fr3v8sy88fcq', 2, 'stripe', 'recovered', 1454284802543, 'stripe', 'well.paid', 'evt_recovered', 1, '2026-12-16.endive', 1454284202000, 'pi_23', 'cus_1', null, 0, 'req_23', null, 'snapshot', null, 368, 29, null, null, null, 0, 0, 0, null, null, null, 0);

delete from "plain_bodies";

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  (2, 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01man0bqv1eh69fr1sqrfgsxvz', 1454284801941),
  (2, 'evt_dead', 'stripe', 'ev_01man0bq2beh69fqsb8bn4rcy0', 1454284801151),
  (2, 'evt_deleted', 'stripe', 'ev_01man0bq6beh69fqwj0t4d8e8v', 1454284801279),
  (2, 'evt_disabled', 'stripe', 'ev_01man0bq5meh69fqw04vrddz4w', 1454284801256),
  (2, 'evt_discarded', 'stripe', 'ev_01man0bpzbeh69fqrvxdj5st13', 1454284801055),
  (2, 'evt_erased', 'stripe', 'ev_01man0bpw9eh69fqr4vpfkmn5p', 1454284800957),
  (2, 'evt_fifo_1', 'stripe', 'ev_01man0bq8deh69fqxgqg4ghdwm', 1454284801345),
  (2, 'evt_fifo_2', 'stripe', 'ev_01man0bq8teh69fqy323yknqsd', 1454284801358),
  (2, 'evt_fifo_3', 'stripe', 'ev_01man0bq9reh69fqynam93bwzt', 1454284801388),
  (2, 'evt_hanging', 'stripe', 'ev_01man0bq44eh69fqtbs6styrqr', 1454284801208),
  (2, 'evt_keyed_1', 'stripe', 'ev_01man0bqhseh69fr0hjvba36hs', 1454284801645),
  (2, 'evt_keyed_2', 'stripe', 'ev_01man0bqhmeh69fr00nvseqkeq', 1454284801640),
  (2, 'evt_keyed_late', 'stripe', 'ev_01man0bqj1eh69fr17yhwwby91', 1454284801653),
  (2, 'evt_keyed_new', 'stripe', 'ev_01man0bqdgeh69fqz62enjrbt4', 1454284801508),
  (2, 'evt_keyed_stale', 'stripe', 'ev_01man0bqfteh69fqzn83yk0k0t', 1454284801582),
  (2, 'evt_limited', 'stripe', 'ev_01man0bq5ceh69fqvg580qqgtd', 1454284801248),
  (2, 'evt_paused', 'stripe', 'ev_01man0bq54eh69fqtxqyqv6ye3', 1454284801240),
  (2, 'evt_pruned', 'stripe', 'ev_01man0bp5heh69fqpt4bxw31nq', 1451606400228),
  (2, 'evt_recovered', 'stripe', 'ev_01man0brdveh69fr3v8sy88fcq', 1454284802543),
  (2, 'evt_retrying', 'stripe', 'ev_01man0bq3jeh69fqsrafb8qwe8', 1454284801190),
  (2, 'evt_thin', 'stripe', 'ev_01man0bq72eh69fqx5de65yeb4', 1454284801302),
  (2, 'evt_uLemG8l1Y5zVqcKGMBjfo9JX', 'stripe', 'ev_01man0bqtceh69fr1g9ynzphm6', 1454284801920),
  (2, 'evt_unmatched', 'stripe', 'ev_01man0bpz3eh69fqrhv6e92w47', 1454284801047),
  (2, 'evt_well', 'stripe', 'ev_01man0bpr9eh69fqq7ezt3v0gn', 1454284800829),
  (18, 'evt_well', 'stripe', 'ev_01man0br64eh69fr3m7cr8h3h3', 1454284802296);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  (1, 'dlv_01man0bpraeh69fqqddddbct2s', 2, 2, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800829, 1454284800881, 4, null),
  (2, 'dlv_01man0bpvnf6brphw1ryqrztxa', 2, 2, 'well', 'delivered', null, 200, 1, 'dlv_01man0bpraeh69fqqddddbct2s', 0, 1, 0, 1454284800935, 1454284800977, 4, null),
  (3, 'dlv_01man0bpwaeh69fqragqpcvd6n', 2, 3, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800957, 1454284800980, 4, null),
  (4, 'dlv_01man0bpzbeh69fqs38q5nsw7c', 2, 5, 'dead', 'discarded', 'server_error', 500, 1, null, 0, 1, 0, 1454284801055, 1454284801130, 5, null),
  (5, 'dlv_01man0bq2beh69fqshbt99tp95', 2, 6, 'dead', 'failed', 'server_error', 500, 1, null, 0, 1, 0, 1454284801151, 1454284801196, 5, null),
  (6, 'dlv_01man0bq3jeh69fqt120wv0rm3', 2, 7, 'retrying', 'pending', 'server_error', 500, 1, null, 0, 2, 0, 1454284801190, null, 6, null),
  (7, 'dlv_01man0bq44eh69fqtkvxcnfd9e', 2, 8, 'hanging', 'pending', null, null, 0, null, 0, 0, 0, 1454284801208, null, 7, null),
  (8, 'dlv_01man0bq54eh69fqv0npcsbxm2', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801240, null, 10, null),
  (9, 'dlv_01man0bq54eh69fqvff1pjb08d', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 1, 1454284801240, null, 10, null),
  (10, 'dlv_01man0bq5ceh69fqvwrqw4q382', 2, 10, 'limited', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801248, 1454284801301, 11, null),
  (11, 'dlv_01man0bq5neh69fqwf8eq1zvcc', 2, 11, 'disabled', 'failed', 'destination_disabled', null, 1, null, 0, 0, 0, 1454284801256, 1454284801289, 12, null),
  (12, 'dlv_01man0bq6beh69fqwr2bdwn4sh', 2, 12, 'deleted', 'discarded', null, null, 0, null, 0, 0, 0, 1454284801279, 1454284801325, 13, null),
  (13, 'dlv_01man0bq72eh69fqxec3kcp8yb', 2, 13, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801302, null, 10, null),
  (14, 'dlv_01man0bq8eeh69fqxs3kgt2vgb', 2, 14, 'fifo', 'pending', 'server_error', 500, 1, null, 0, 1, 0, 1454284801345, null, 8, null),
  (15, 'dlv_01man0bq91eh69fqy9n95hkn0y', 2, 15, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801358, null, 8, null),
  (16, 'dlv_01man0bq9seh69fqyyj1fn70v7', 2, 16, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801388, null, 8, null),
  (17, 'dlv_01man0bqdgeh69fqzerfecv29f', 2, 17, 'keyed', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801508, 1454284801533, 9, null),
  (18, 'dlv_01man0bqfteh69fqzws0k34x4w', 2, 18, 'keyed', 'skipped', null, null, 0, null, 1, 0, 0, 1454284801582, 1454284801585, 9, null),
  (19, 'dlv_01man0bqhmeh69fr0bw4pd413p', 2, 19, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801640, null, 9, null),
  (20, 'dlv_01man0bqhseh69fr0tq2eswyer', 2, 20, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801645, null, 9, null),
  (21, 'dlv_01man0bqj1eh69fr1a53z2hh07', 2, 21, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801653, null, 9, null),
  (22, 'dlv_01man0bqv1eh69fr212mar5g9s', 2, 23, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801941, 1454284801948, 4, null),
  (23, 'dlv_01man0br0df6brphybgds6xpvd', 2, 10, 'limited', 'delivered', null, 200, 1, 'dlv_01man0bq5ceh69fqvwrqw4q382', 0, 1, 0, 1454284802111, 1454284802139, 11, null),
  (24, 'dlv_01man0brdveh69fr44ykepv5mb', 2, 25, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802543, 1454284802554, 4, null);

delete from "plain_outputs";

delete from "plain_attempts";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "receipt", "lease_expires_at") values
  (6, 2, 6, 'ready', 1454288401435, null, 1, 1, 1454288401431, null, null, 1000, 0, 0, null, 4, 1454284801205, 0, null, 1, null, null),
  (7, 2, 7, 'ready', 1454284801208, 2, 0, 0, null, null, null, 1000, 0, 0, null, 5, 1454284801237, 0, null, 0, null, null),
  (8, 2, 10, 'ready', 1454284801240, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (9, 2, 10, 'ready', 1454284801240, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (13, 2, 10, 'ready', 1454284801302, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (14, 2, 8, 'ready', 1454288401384, null, 1, 1, 1454288401379, '', 0, 1000, 0, 0, null, 8, 1454284801366, 0, null, 1, null, null),
  (15, 2, 8, 'waiting', 1454284801358, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (16, 2, 8, 'waiting', 1454284801388, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (19, 2, 9, 'ready', 1454284801640, null, 0, 0, null, 'sub_1', 1454284830000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (20, 2, 9, 'ready', 1454284801645, null, 0, 0, null, 'sub_1', 1454284820000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (21, 2, 9, 'ready', 1454284801653, null, 0, 0, null, 'sub_1', 1454284805000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null);

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', 9, 2, 1454284810000, 17, null);

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  (2, 2, 11, 1454284801301, 1),
  (3, 2, 11, 1454284802139, 1);

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/3', 2, '1454284802543'),
  ('monitor/15', 2, '{"revision":17,"health":"up","since":"2016-02-01T00:00:00.826Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:00.826Z","durationMs":17,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', 2, '{"observed":{"until":1454284802450,"firstAt":1454284800829,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284802323,"at":1454284800829},"gap":null,"cursors":{"snapshot/self":1454284800829,"thin/self":1454284800829,"snapshot/acct_1":1454284800829},"reads":{"16832":3},"paidUntil":1454026718461,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285918638,"ranAt":1454284802638,"agreedAt":1454284802638,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}'),
  ('heard/20', 18, '1454284802296');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('prune', '7c349646-9d53-4221-b685-5d1ebf3839fd', 1798148854932),
  ('probe', '7c349646-9d53-4221-b685-5d1ebf3839fd', 1798148855195),
  ('reconcile', '7c349646-9d53-4221-b685-5d1ebf3839fd', 1798148856731),
  ('watch', '7c349646-9d53-4221-b685-5d1ebf3839fd', 1798148857188);

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  (2, 1798148848922, 0, 0, null, null);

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
  (5, 2, 1454284801083, '[4,5]'),
  (6, 2, 1454284801435, '[6]'),
  (8, 2, 1454284801384, '[14]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  (1, 'job_01man0bqz8f6brphxvjj4xef6k', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', 1, 1, 0, 1, null, null, 1454284801960, 1454284802111),
  (2, 'job_01man0br7nf6brpj0vdt7674gg', 2, 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:02.336Z","dryRun":false}', null, 'done', 1, 1, 0, 0, '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', null, 1454284802344, 1454284802638),
  (3, 'job_01man0brk2f6brpj1darh6dtrc', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'cancelled', 1, 0, 0, 0, null, null, 1454284802705, 1454284802721),
  (4, 'job_01man0brknf6brpj27zjdgys88', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'running', 1, 0, 0, 0, null, null, 1454284802726, null);

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  (4, 'well', 0, 2, '[2]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  (2, 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01man0br2ceh69fr28qqtsvmgk', x'b25e4329a9b0bde654feee2622c03240a125f3877ee48cbf9d4306667ea2ab1dad3e9a894f2557c67b68ea4aa083c8a1a6a1f49363c7f167ffe114d43edbf322baee1ebd9f8cb5148ecf99d3ecfd7d096de12783e8dda9e7ef8c5b521f40eb6a5e89880dcd75ef9b713f0d073ec57ab7d45c2573ee153da4a2152d0f6d7282b6dc6ebc002837f44487878f6d002568c1d335b5e15fdcbbc9a0715f94b05bf4e7efa3612619c768bd341841ba8ca9d6a32ea659af5c60a0b4b0ecd8cb55bfbaf03b5cad35fc5014b1539a9696a956bb11e4e7b951abb522c541f2b99fef0365437dd987e4f2b98697f42015d6c169195f6bf6bd587fc92767e1604875bb35f9ee129ab0fe220b877641ce75d8de2179874fb0708e165f0ddf73f63e465f5267609f719a5eb7783e8eb5bbd2ba9810b2743f4ed525f5aacff669c3dc3ef7f39e5019e8b479', 1454284862176, 1454371202176);

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  (2, 3600000, 'all', '', 1451606400000, '{"events":1}'),
  (2, 3600000, 'source', 'stripe', 1451606400000, '{"events":1}'),
  (2, 3600000, 'eventType', 'payment_intent.succeeded', 1451606400000, '{"events":1}'),
  (2, 60000, 'all', '', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":102,"deliveryMsSum":241,"backlog":11,"backlogAgeMs":121628,"handlerMs":{"4":1,"8":3,"10":2,"12":1,"15":2,"16":2,"17":1},"deliveryMs":{"12":1,"14":1,"19":2,"20":1,"22":1,"23":2}}'),
  (2, 60000, 'destination', 'retrying', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"backlog":1,"backlogAgeMs":121628,"handlerMs":{"8":1}}'),
  (2, 60000, 'destination', 'hanging', 1454284920000, '{"backlog":1,"backlogAgeMs":121610}'),
  (2, 60000, 'destination', 'fifo', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":5,"backlog":3,"backlogAgeMs":121473,"handlerMs":{"10":1}}'),
  (2, 60000, 'destination', 'keyed', 1454284920000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":25,"backlog":3,"backlogAgeMs":121178,"handlerMs":{"4":1},"deliveryMs":{"19":1}}'),
  (2, 60000, 'destination', 'paused', 1454284920000, '{"backlog":3,"backlogAgeMs":121578}'),
  (2, 60000, 'source', 'stripe', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":102,"deliveryMsSum":241,"handlerMs":{"4":1,"8":3,"10":2,"12":1,"15":2,"16":2,"17":1},"deliveryMs":{"12":1,"14":1,"19":2,"20":1,"22":1,"23":2}}'),
  (2, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":46,"deliveryMsSum":128,"handlerMs":{"8":1,"15":1,"16":2},"deliveryMs":{"14":1,"19":1,"22":1,"23":1}}'),
  (2, 60000, 'destination', 'well', 1454284920000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":50,"deliveryMsSum":135,"handlerMs":{"8":2,"15":1,"16":2},"deliveryMs":{"12":1,"14":1,"19":1,"22":1,"23":1}}'),
  (2, 60000, 'eventType', 'nobody.cares', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'dead.paid', 1454284920000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":24,"handlerMs":{"12":1,"17":1}}'),
  (2, 60000, 'destination', 'dead', 1454284920000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":24,"handlerMs":{"12":1,"17":1}}'),
  (2, 60000, 'eventType', 'retrying.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"handlerMs":{"8":1}}'),
  (2, 60000, 'eventType', 'hanging.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'paused.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'limited.paid', 1454284920000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":81,"handlerMs":{"10":1,"15":1},"deliveryMs":{"20":1,"23":1}}'),
  (2, 60000, 'eventType', 'disabled.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'deleted.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'destination', 'disabled', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'destination', 'limited', 1454284920000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":81,"handlerMs":{"10":1,"15":1},"deliveryMs":{"20":1,"23":1}}'),
  (2, 60000, 'eventType', 'v2.core.account[requirements].updated', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'fifo.paid', 1454284920000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":5,"handlerMs":{"10":1}}'),
  (2, 60000, 'eventType', 'keyed.updated', 1454284920000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":25,"handlerMs":{"4":1},"deliveryMs":{"19":1}}'),
  (2, 60000, 'eventType', 'balance.available', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'well.published', 1454284920000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":7,"handlerMs":{"8":1},"deliveryMs":{"12":1}}'),
  (18, 60000, 'all', '', 1454284920000, '{"events":1}'),
  (18, 60000, 'source', 'stripe', 1454284920000, '{"events":1}'),
  (18, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":1}'),
  (2, 3600000, 'all', '', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":102,"deliveryMsSum":241,"backlog":11,"backlogAgeMs":361701,"handlerMs":{"4":1,"8":3,"10":2,"12":1,"15":2,"16":2,"17":1},"deliveryMs":{"12":1,"14":1,"19":2,"20":1,"22":1,"23":2}}'),
  (2, 3600000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"backlog":1,"backlogAgeMs":361701,"handlerMs":{"8":1}}'),
  (2, 3600000, 'destination', 'hanging', 1454284800000, '{"backlog":1,"backlogAgeMs":361683}'),
  (2, 3600000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":5,"backlog":3,"backlogAgeMs":361546,"handlerMs":{"10":1}}'),
  (2, 3600000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":25,"backlog":3,"backlogAgeMs":361251,"handlerMs":{"4":1},"deliveryMs":{"19":1}}'),
  (2, 3600000, 'destination', 'paused', 1454284800000, '{"backlog":3,"backlogAgeMs":361651}'),
  (2, 3600000, 'source', 'stripe', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":102,"deliveryMsSum":241,"handlerMs":{"4":1,"8":3,"10":2,"12":1,"15":2,"16":2,"17":1},"deliveryMs":{"12":1,"14":1,"19":2,"20":1,"22":1,"23":2}}'),
  (2, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":46,"deliveryMsSum":128,"handlerMs":{"8":1,"15":1,"16":2},"deliveryMs":{"14":1,"19":1,"22":1,"23":1}}'),
  (2, 3600000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":50,"deliveryMsSum":135,"handlerMs":{"8":2,"15":1,"16":2},"deliveryMs":{"12":1,"14":1,"19":1,"22":1,"23":1}}'),
  (2, 3600000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":24,"handlerMs":{"12":1,"17":1}}'),
  (2, 3600000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":24,"handlerMs":{"12":1,"17":1}}'),
  (2, 3600000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":4,"handlerMs":{"8":1}}'),
  (2, 3600000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":81,"handlerMs":{"10":1,"15":1},"deliveryMs":{"20":1,"23":1}}'),
  (2, 3600000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":17,"deliveryMsSum":81,"handlerMs":{"10":1,"15":1},"deliveryMs":{"20":1,"23":1}}'),
  (2, 3600000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":5,"handlerMs":{"10":1}}'),
  (2, 3600000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":25,"handlerMs":{"4":1},"deliveryMs":{"19":1}}'),
  (2, 3600000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":7,"handlerMs":{"8":1},"deliveryMs":{"12":1}}'),
  (18, 3600000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 3600000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'all', '', 1454285040000, '{"backlog":11,"backlogAgeMs":241678}'),
  (2, 60000, 'destination', 'retrying', 1454285040000, '{"backlog":1,"backlogAgeMs":241678}'),
  (2, 60000, 'destination', 'hanging', 1454285040000, '{"backlog":1,"backlogAgeMs":241660}'),
  (2, 60000, 'destination', 'fifo', 1454285040000, '{"backlog":3,"backlogAgeMs":241523}'),
  (2, 60000, 'destination', 'keyed', 1454285040000, '{"backlog":3,"backlogAgeMs":241228}'),
  (2, 60000, 'destination', 'paused', 1454285040000, '{"backlog":3,"backlogAgeMs":241628}'),
  (2, 60000, 'all', '', 1454285160000, '{"backlog":11,"backlogAgeMs":361701}'),
  (2, 60000, 'destination', 'retrying', 1454285160000, '{"backlog":1,"backlogAgeMs":361701}'),
  (2, 60000, 'destination', 'hanging', 1454285160000, '{"backlog":1,"backlogAgeMs":361683}'),
  (2, 60000, 'destination', 'fifo', 1454285160000, '{"backlog":3,"backlogAgeMs":361546}'),
  (2, 60000, 'destination', 'keyed', 1454285160000, '{"backlog":3,"backlogAgeMs":361251}'),
  (2, 60000, 'destination', 'paused', 1454285160000, '{"backlog":3,"backlogAgeMs":361651}');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  (1, 'inc_01man0brqgf6brpj2ws934ny47', 2, 'dead_letters', 'dead', 'destination', 0, '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', 1454284801196, 1454284922827, null, null, null),
  (2, 'inc_01man0brqhf6brpj3cx2hgf1sf', 2, 'dead_letters', 'disabled', 'destination', 0, '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', 1454284801289, 1454284922827, null, null, null),
  (3, 'inc_01man0brqjf6brpj3whmf250ek', 2, 'source_silent', 'stripe', 'source', 0, '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', 1454284802543, 1454284922827, 1454285042874, 1454285162896, null),
  (4, 'inc_01man0brqjf6brpj4c2220yhh0', 2, 'destination_failing', 'dead', 'destination', 0, 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', 1454284801083, 1454284922827, null, null, null),
  (5, 'inc_01man0brqjf6brpj4y4jrd20d3', 2, 'backlog', 'fifo', 'destination', 0, '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', 1454284801358, 1454284922827, null, null, null);

delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  (1, 2, 14, '{"id":"alert_01man0brqhf6brpj33cscg2yc1","type":"incident.opened","project":"default","incident":{"id":"inc_01man0brqgf6brpj2ws934ny47","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.196Z","openedAt":"2016-02-01T00:02:02.827Z","resolvedAt":null,"summary":"\"dead\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', 0, null, 1454284922827, 1454284922827),
  (2, 2, 14, '{"id":"alert_01man0brqhf6brpj3j6bsb20d3","type":"incident.opened","project":"default","incident":{"id":"inc_01man0brqhf6brpj3cx2hgf1sf","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.289Z","openedAt":"2016-02-01T00:02:02.827Z","resolvedAt":null,"summary":"\"disabled\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', 0, null, 1454284922827, 1454284922827),
  (3, 2, 14, '{"id":"alert_01man0brqjf6brpj41btdre5mr","type":"incident.opened","project":"default","incident":{"id":"inc_01man0brqjf6brpj3whmf250ek","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:02.543Z","openedAt":"2016-02-01T00:02:02.827Z","resolvedAt":null,"summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454284922827, 1454284922827),
  (4, 2, 14, '{"id":"alert_01man0brqjf6brpj4nrbqgbd3x","type":"incident.opened","project":"default","incident":{"id":"inc_01man0brqjf6brpj4c2220yhh0","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.083Z","openedAt":"2016-02-01T00:02:02.827Z","resolvedAt":null,"summary":"Every attempt to \"dead\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', 0, null, 1454284922827, 1454284922827),
  (5, 2, 14, '{"id":"alert_01man0brqjf6brpj55pg70fdzp","type":"incident.opened","project":"default","incident":{"id":"inc_01man0brqjf6brpj4y4jrd20d3","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.358Z","openedAt":"2016-02-01T00:02:02.827Z","resolvedAt":null,"summary":"\"fifo\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \"concurrency\" or \"rateLimit\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \"deliver\" is running."}}', 0, null, 1454284922827, 1454284922827),
  (6, 2, 14, '{"id":"alert_01man0brrzf6brpj5nvdf9d65w","type":"incident.resolved","project":"default","incident":{"id":"inc_01man0brqjf6brpj3whmf250ek","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:02.543Z","openedAt":"2016-02-01T00:02:02.827Z","resolvedAt":"2016-02-01T00:06:02.896Z","summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454285162896, 1454285162896);

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  (1, 2, 15, 1454284800826, '{"at":"2016-02-01T00:00:00.826Z","durationMs":17,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  (1, 'rej_01man0br3qeh69fr2mwqrj5rmg', 2, 1454284802219, 'stripe', 'stripe', 400, 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', null, 0);

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  (1, 'aud_01man0bp2bfag824sz32pr4wsy', 2, 1451606400122, 'startup', 'source.create', 'stripe', null, null),
  (2, 'aud_01man0bp4gfag824t6d2v6zsjr', 2, 1451606400193, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', null),
  (3, 'aud_01man0bpktf6brphrzahfxkk4p', 2, 1454284800675, 'HOOKLEDGER_API_KEY', 'destination.create', 'well', null, null),
  (4, 'aud_01man0bpm8f6brphs56thx6xax', 2, 1454284800696, 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', null, null),
  (5, 'aud_01man0bpmzf6brphsc6kq48dnp', 2, 1454284800706, 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', null, null),
  (6, 'aud_01man0bpnaf6brphsn11hyaqhd', 2, 1454284800732, 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', null, null),
  (7, 'aud_01man0bpnjf6brphsvwwcgm1fy', 2, 1454284800739, 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', null, null),
  (8, 'aud_01man0bpntf6brpht6kx4jqn8s', 2, 1454284800748, 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', null, null),
  (9, 'aud_01man0bpp1f6brpht8gpqq9sy8', 2, 1454284800756, 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', null, null),
  (10, 'aud_01man0bpp8f6brphtqyfgxqnfz', 2, 1454284800762, 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', null, null),
  (11, 'aud_01man0bppff6brphtzey0p0zh7', 2, 1454284800769, 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', null, null),
  (12, 'aud_01man0bppqf6brphv4vt57r9te', 2, 1454284800777, 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', null, null),
  (13, 'aud_01man0bpq3f6brphve9yw8q0e9', 2, 1454284800789, 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', null),
  (14, 'aud_01man0bpqhf6brphvjye15jegc', 2, 1454284800802, 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', null, null),
  (15, 'aud_01man0bpqyf6brphvtzgnv63g2', 2, 1454284800816, 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', null, null),
  (16, 'aud_01man0bpvsf6brphwfz6e8wf3k', 2, 1454284800941, 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01man0bpraeh69fqqddddbct2s', 'dlv_01man0bpvnf6brphw1ryqrztxa', null),
  (17, 'aud_01man0bpygf6brphwgrb42fms7', 2, 1454284801028, 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', null, null),
  (18, 'aud_01man0bq1wf6brphwrzvzm6xwv', 2, 1454284801136, 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01man0bpzbeh69fqs38q5nsw7c', null, null),
  (19, 'aud_01man0bq7rf6brphx26ww3a2aq', 2, 1454284801323, 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', null, null),
  (20, 'aud_01man0bqcxf6brphxdm6wa5qpj', 2, 1454284801487, 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', null),
  (21, 'aud_01man0bqhff6brphxpcqcq0ddf', 2, 1454284801633, 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', null),
  (22, 'aud_01man0bqzdf6brphy2wr91b63m', 2, 1454284802081, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man0bqz8f6brphxvjj4xef6k', '1 matched', null),
  (23, 'aud_01man0br2wf6brphygv7bag0f7', 2, 1454284802190, 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', null),
  (24, 'aud_01man0br47f6brphywf73nwkap', 2, 1454284802231, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man0br3teh69fr2y5azk393z', 'read', null),
  (25, 'aud_01man0br4pf6brphz1ta8cswdc', 2, 1454284802249, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man0br4jeh69fr31nyqxk3fr', 'admin', null),
  (26, 'aud_01man0br52f6brphzck7r42sdh', 2, 1454284802261, 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01man0br4jeh69fr31nyqxk3fr', null, null),
  (27, 'aud_01man0br5cf6brphzqsapkkb9d', 2, 1454284802271, 'HOOKLEDGER_API_KEY', 'project.create', 'acme', null, null),
  (28, 'aud_01man0br5ff6brphzt2h862j9f', 18, 1454284802274, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man0br5eeh69fr3dt5q73y3x', 'admin', null),
  (29, 'aud_01man0br5tf6brpj04nnzc7985', 18, 1454284802283, 'key_01man0br5eeh69fr3dt5q73y3x', 'source.create', 'stripe', null, null),
  (30, 'aud_01man0br6pf6brpj0aaz72t4xq', 2, 1454284802314, 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', null, null),
  (31, 'aud_01man0br73f6brpj0k6vgkgk4y', 2, 1454284802323, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', null),
  (32, 'aud_01man0br7vf6brpj12jwx8s6k9', 2, 1454284802351, 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01man0br7nf6brpj0vdt7674gg', 'stripe', null),
  (33, 'aud_01man0brk6f6brpj1hw9ggghvy', 2, 1454284802714, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man0brk2f6brpj1darh6dtrc', '1 matched', null),
  (34, 'aud_01man0brkgf6brpj1ypz76dfhf', 2, 1454284802724, 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01man0brk2f6brpj1darh6dtrc', '0 of 1 done', null),
  (35, 'aud_01man0brkwf6brpj2eh1s3kxy5', 2, 1454284802735, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man0brknf6brpj27zjdgys88', '1 matched', null),
  (36, 'aud_01man0brp4f6brpj2hax49gnyz', 2, 1454284802804, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null),
  (37, 'aud_01man0brqqf6brpj5f159pmyvq', 2, 1454284922858, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  (2, 2, x'0100002aaef08640778555b0e41a6fee78722417adc8a7acfe759d814bd88c85126aa47a84df152a7960e2acc705c952450da9a9d4b06e8f9061b2dd46dc82468435fd719f835604a881688dbc99c55c900e9af035cd4ca28a38d7deff88338720cebeb59e7ed9f2ddff6b4f43356e3b4a8405d4070c6568453952d29d83b46b68c063da4597ea4a0909fa182a3fa712d990ebaaec3d7d957bb3faa31941aff6cc11d35f80d4cff66d'),
  (4, 2, x'010000bd4ff54417c019180a2d251fcb8b11851fd2b121a523ba9c0cc1dbe3359a8e9698dc79a1d34dd1d62b8613ff17422ce1c469f76aaaed5b5e2774cf778935b5f38571d126ab120dbc50c4fe7a0bf8498c10611d4bb40a3ece2b3363da953d304c0738a2c1f21c1bc4e53d9234a5a9c0bbf4781d154efc98fa123138f081bcaf46dcb292a1342c0e20aca6fe300637879d397437c7afd898e3b3be4df5ed5453e0'),
  (5, 2, x'010000c29dab3fddab99a93478a193a44c9ef83d78441f34c90384a3bab2c93642a23f2f261303d7e0f1ad81e44d4b61f931caee5a434aa97455d9b422e06204f2a0d1da7f35121fe3cefe185226f1549de89da79e278ba3e3d21b32863bba0b8558ef3ad9d6c0f6057f1468f5a758df40657daa7f9ae6879894de2771d17e57247da2336cc680d94eea58c48a6037'),
  (6, 2, x'0100007054ad0f990a1dbc1c2541c080c06f494bfa3385cbf709f5064045e697f2bcad0a4d0139d3aa88681e3318d3126a8c71e9b7d1e549a55e9840b6b8604e3d9df0e7e27275444c6ae6684962db94f001558b5d55acc3e13048b1ab7b856bcfda77f6bf3454fc52093e99d9cb31d828cfa9962676792a3741dc4ee769772c8cfaad171cfbcb1303cd175a54'),
  (7, 2, x'010000d41de632bc74157c23cbdd366ebe06dae85e4a479139153809b94568792ac25e3247118ab77f4c267dcf4522df6dbe5d8502bc31fab38d502b7bda8074e732b8805907b222ace43622a537775f4e8382629cb5c4aa647d41e0e4a083d2c0f9edabba999c3f0cfc2bec185e392f315447ad03b18969cfb18d6f9f72024e918a26d90d045e540ee0c00f9770958d'),
  (8, 2, x'0100007a728e0e6d1cfefcae1d4557c1f013016caf26eaef598a119dbfd3b303ecf1d7d5758041a3c26dfa876d9b66400a9edd6bc760f357fc6de796fd3a9e2b55620e01226db982b49900adb7073d8f13cc92457d3e9797c72ff380b4739a5c1b2732484787436a62ab81e941b2f433af56f35cbd95acc82b96ab7c8d41bf2570588263407f2e9a40eaf69634cd0d'),
  (9, 2, x'0100003b44034a20b9f1142e981b9ea44ac5189c3487b43f2e993d237ff2b7b67192f777e02e785e897819c18528e84b0ed6d3281f0ec95b3555d2ed2bf838c59ca84263c672582b661788d3da0f0601bf67cae58f8bd6fed8612d1c90e2ffb69b4ed706bbe29cf4540320f39f82425d2046e0ceb0f231e46073387af26b5abb2ca9505b0cb58227f7d93845'),
  (10, 2, x'010000025d63f8a4275a172238dc93d805a3631bc5de592b46a04222892437322f4e5004e68f5f0cf0bfd1c289e585d1fbce703fb805aa0c96d03580cdf8cf67de33bdb09da4383b953f11862429a7c7df5745aec4d8e1eba343a1759b6b9295788d912a1806103c069253596ab318d062871a288d3556b738e98eeb62dece03e9a7a6b71159268529ff18811e06d2fb'),
  (11, 2, x'010000def17cbbb09db16b52ae520b5bf406bafcb19252e4476bc09f6d75619f0d0dedfa8a6dece3c636b9b1dee96bd2025feae8f2f52a6e74d87ce81c737770de8414dd04992517d7505ed2a5d935b296f11d8519b9b5d47eee3790f3c091d3e57d738e45541e834266e701f65dab926af86a80dabda51aef7fbddcaf4438cd63d523effa8bf0993e3e3ea2'),
  (12, 2, x'010000c3d300b166bcd380dea70026fb4277e6fe32acb687611a33695ff59bc811847f8d64738a48f13b929d08f9c879b0d2d268647e66d60899fe0b566e22b40149effe1ea40196e4ed3140a84db3f16e7094949cb828c140bc655f9ea7ce5471b5251eacd7a3dca6880e32f2f93869d06a951b017df5eee17dcf360744fadeb219409db3f046952d2b20b10c7da1'),
  (13, 2, x'01000045c73809e0b9e52c3158b0b60f796f6e6a41f719cfadade297a64f314bed0195210b91692d145e06e1c8a4170413686d3642311676617b654a3776d5313ab2391b63167103c496314f58562b35d295634069ad95cd37e579c69e8db5f9dc032ed5d697769cd7e56c851315de3d13f7e148fc6b63c9a5289567f62efe216eb832661c6d1e811778154966745ed052eb33fc4a6c1ec8433e7953a9b55ed62eb2b242d27c2e0bd357d94ac27bbf05fdcc5b139d3b16259fc73b'),
  (14, 2, x'01000024820780e45774b1f973912a78459f29b248a3043f4e6fd4549a2d299986867b496437af70f2c3d64972468a4bb7963508f1ef6b08a46235519ec11392200c434bc5cc8b3e7572d0a5945177e439861c491a9fe03e231e37385e17c1f05b07d835a1b1fc3b8010a0f7dc32529664b3a649c1ffe1ffa2fd8baf886d99d600a702e60a8297694ecb930fabfc8bca'),
  (15, 2, x'010000b69398ea80dd7d7bc845f3823b4feeee19d775b1e4010fd94c27d61aa1a083e0ef206ba1a7bb4765f556920904af3a22eb46ddbfa28baa4d426f1b3dc4ff77edd9b0eec7ee0ed8bf65ded75c26d8095abeb344efa7cfbee4dbdddb6538256a2047f1cfde42c7260fa691f34077143da93ef981135cca209008e0d3d38e4214e09efd38108246159c1f638c8426'),
  (16, 2, x'01000004070a7c679e49bff010180a0a0507251b828bec3edf4e20ac6607e3faea5d8cf0b1bb685107852ee76df2c0d3494363fca438bcabd231591a99c7bea7692005e03ea5cf62c846c4c8187eb880a3105bee4308bba19bafc3187d1230f94b1037600a631b18d1303875ad8905f5adddb02574e7345f474a0386e7cd3131385d6d490e0a980c8a3b0ed2efbe366c'),
  (17, 2, x'010000e2568f308dea641c3f3cd1543a824dacd8a004bfe5252de1e8c2b98e0f1e5ed185f8e85d76d65e4e7c77b771661721009a4da4296f7ff90426907c650529e58a91a243e850e1603f54db6efe882bd9fc2abadc4343ab3624016ea986c240f6e6b462624a8cab7f3800954705894c43cf14a2bade01601dc0bf437af99ee3245e27c7f5756a1b584992616b782faf7b9d42'),
  (18, 2, x'01000089f368233ad3cf6799a4d37f6d882e93ea6a3158336a4be6a03981385ebbd39f9034106e54fc5f425a70263d648f7b734486778cf45163b40a568192776e42795724223a85894937a33b29b697ae228d1fdac705d0022d27f141f71f55b8f2f0e8c080d1591c86ad0bbe044007567dd8ebb6c8888d9a02c05d5a4e9697209acd4b2d650443a83f6b96adb15c64f0248823'),
  (19, 2, x'0100002f668927a319ad5eaec662ed0784ecb1adf8e7768970d00861c85bada075111914d95b22022bdb958b8c3dd492837cf1551f0c834afc3933f90ea8de40aba280e726a997a0666c42545d1815d3c892f06452a0f2d9e4ecdd685e80e162c397ba7a1ac997b474300616f410331f8e2ba018f18a71b48d4256c6bfee141fc83554ea9e6e37fc54a77479e1a38dd6a97e'),
  (20, 2, x'0100008dbdc5b07165ce6355e4dc9a69e4a66f1e8fd00cf858beb3a4038c19ca14df223902bed955f2091f3099a88cd1261e26a7fc8c5b81de6b17f00190d46d8e4b1b70a54085b6c521db063a79696997a859e85f65e7b9013dc8eed9dd1bec740cc99e38575306038dddfec343769f37df2004d5b9098a49a5262000d852cb6a90b51b64bdb4d9220f8cb3c6c509bb57c1'),
  (21, 2, x'0100003d73b4126b7188ccd7799c1c994c0a46f8ece4b570014f48e6f9f762da5c37cb931a33bed47e9de2c093eeb2d76aa9a11bbfb729ca0fc4ccfce0da8480490a69be78bd8901a2167fb94e4c00e6ae8d7e7e80db0b1e838272256acd247b9216cc91c13ce8a3de29f4260d2cee2616bcf82e5eefaf2d05e2b4e256b22819e6e3b627307c6bc0eebff27276047d6b9ee336066ac3'),
  (22, 2, x'01000009251b07c79d37a19cb949e0534db96c65ec2da13cd83013e6f1400c2516de1ff9decb6c194c7b4e8506819036326421d79aafc389503815d74a27328491552ee14eb95aeaaa34106a45b051b2851230ff03d138b040042d5ce32b495bb7a050ab68f191dc88abd59897674772968f2de6d5510e6f'),
  (23, 2, x'0100000b125b5b8edea42f52f946c7d26460ca48e3c97cb2bca140d971e075a77f155d5fe301190e61ee96c776b4e5a16de6c1cd42cbb8e43e2db44cb40ab042969206a05a8f375ab599816d02951bfdb5090e4fe6c9bf6ef456bd870bdbc967725d043e28888da6a2b3d9554c315f11da1d31b14600dcbeb99d691436df3dcc'),
  (24, 18, x'010000bd75f13b539f4586bb0aa28ec993e96939550a87fc8a4622c463a064240999eeda7a92caa24ecb5746a373b3cbdedf1632eb97d3e0e039cf51f67bcc4c7e893d7ac3951cc31a9dc2205f21a074a443ada5e5b2fe6a4db22eb1dfddca2ca161c9e13f6012c629173dae12a61484bf89424ecc0c6e4b1a3d45cdffba06811c5e2de2ac6a01a3edf8f56f2d5459fc7fa4c0bfd4b14b1412218f959ecd848c2af0249d65a8d0e93c'),
  (25, 2, x'01000032692106e6239f6b7eaa293ec2c73e20413c49572ecde5382ce6995816152fdbc3c92294e5711e6ae28d89883fa6e9a86ec6337a52446106d6ced057bd6294ccf79d7507db29a261a1a03446d19253e277476dc1442c3a9923e78044bf19191ed25ba29a28df');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  (6, 2, x'00000077f72b912088d65489036913aec1637fe0c8408f626af746f8732fdb10adcada4edff068f823da4072daf26c00e20fef4da57389');

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  (1, 1, 2, 1454284800869, 'http://handler.test/well', 12, 200, null, x'', null, null),
  (2, 1, 2, 1454284800963, 'http://handler.test/well', 14, 200, null, x'', null, null),
  (3, 1, 2, 1454284800964, 'http://handler.test/well', 16, 200, null, null, null, null),
  (4, 1, 2, 1454284801076, 'http://handler.test/dead', 7, 500, 'server_error', x'0000003415b2151458e0b35ca27d8eec0b56a67672d5f34d04bc4b63399fa0d4b7eee94465cfca987efdc3908005610188f1d002d12d292f8e046d8985f3f93c636b54207517b68e27ed367654bf53dcc4d514e3dda275500e30fa2e0c32eee7d0363bdf0ebf66a93984fdfeb613343d56b1d5463225fc65', null, null),
  (5, 1, 2, 1454284801179, 'http://handler.test/dead', 17, 500, 'server_error', x'00000041465cac03cebb6437d9816d632b93c4cd74134d25890df40090ce3a5d462f553665d0c1f099e401b03f350f9956643b15a2573fd59542ebe07b14792bd812e40ecc27ff17a1f02bb89b2183c095f707e6f2896953872842d9d46071a3b96c313bc92dcaa8f8300b7327d28abc48c1756a8d76a7ab', null, null),
  (6, 1, 2, 1454284801431, 'http://handler.test/retrying', 4, 500, 'server_error', x'000000c793e6c6313733bcefd09b51789fde9c3c99d9cfac8d2d7a931dc81fef2c192c0cc4f67867de18c2fe922a05e2198233101701376604426f9ae6c11992487b66bfc76ef00bde4824b0422e240e67af71fe35b07404d6cd8016286fcf84b0df6d7dcd95863dad2cea05d11707ae8db71897bb6e453e', null, null),
  (10, 1, 2, 1454284801289, 'http://handler.test/limited', 12, 200, null, x'', null, null),
  (11, 1, 2, 1454284801289, 'http://handler.test/disabled', 0, null, 'destination_disabled', x'000000d49ce7388377b313662aa32ab715d985b03b01a4df2a89cc2b1c0ae70d890d6821cfb0e3a0091ca0b20174cfa20a0300884a0d69d52a6a9204a2c1d6113711eda17039a2afe0eafdaaf5343a297c400cabc81ce84b8325d38f869997de1006f1f7958ff7e2ade0752b', null, null),
  (14, 1, 2, 1454284801379, 'http://handler.test/fifo', 5, 500, 'server_error', x'000000e5d847bc05e7b74db3b91b6064a70852813771682838bb2274aa508b6cf61d7a56471309562225675f32683980708ff658a0bcac4d269d06d444522b30a9f23f7e3a3c2833a44d3bae61deb66264d452ef1691798ee06b13a332173d5603923029320a6061cbb3774243eb72ace552175ee5224b59', null, null),
  (17, 1, 2, 1454284801531, 'http://handler.test/keyed', 2, 200, null, x'', null, null),
  (22, 1, 2, 1454284801944, 'http://handler.test/well', 4, 200, null, x'', null, null),
  (23, 1, 2, 1454284802134, 'http://handler.test/limited', 5, 200, null, x'', null, null),
  (24, 1, 2, 1454284802550, 'http://handler.test/well', 4, 200, null, x'', null, null);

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
