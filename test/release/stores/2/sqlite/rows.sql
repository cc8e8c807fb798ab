delete from "migrations";
insert into "migrations" ("version") values
  (1),
  (2);

delete from "counters";
insert into "counters" ("name", "value", "padding") values
  ('revision', 33, null),
  ('probe', 0, null);

delete from "resources";
insert into "resources" ("id", "project_id", "kind", "name", "revision", "sealed", "created_at", "updated_at") values
  (1, 0, 'data-keys', 'data-keys', 1, x'8f246a65b6e4c74e33b357eb8b973feef10aee6391841de7c16036711ce7e42751d9c4fec1d5c02888f9b5be38be8ae9724fb0a457ec67fdb43faae0fd67979f6371377e445b07d2fa7ded00083d9bfd63ff9ac992c0c6bf4839bcee1899efead11d35cdeeb69e76299217b91242d90c1544312d569c9237f1d1cd9a52d0b0673426325167095eac190728888577b02391ccdc8ba7ae538a448b355af9f9675d273aae5b8b8b3343beb63e039c', 1798161082836, 1798161082836),
  (2, 0, 'project', 'default', 2, x'8f246a65b6e4c74ec22137a7c550ebad0358945dd5397f6e8bc4eb952fb4e4e3cae8959223104da9f54334669757b7355f6fb83a97aa824e9cff2e59e20b760ee665', 1451606400225, 1451606400225),
  (3, 2, 'source', 'stripe', 33, x'8f246a65b6e4c74e9e294599a49522f9009db526cc1d9b72c05e867e161e6dafc3c0db742be23cddb30b4fcf4e12f96e09045b0e29b1ac09d1fa12d7259da91f470ae31b4697be5952fafba2f064cfea3e09d107428aafcd244d2a48e2a20aa15176f6c56f4c47759e67facc30d92091d05bce77d1b3567f8f3d45babf103b26644cf40354b0732fad07c539a287616f386f69a80214cad9f8ed9537f4117b6e4f9a2b11b94c98bab7540cf17f3d98175248ac98b0e9bd5a45b2832911cf0df4ab47fa35f733b44bc965e9b01e4073e3e19dfe290de0b244eea6c22c1f0640150759bb6764781811ce11abed36d336901784e74ad3412a813f3e90df823cff742c0090f9973a18356cf512d2e90e7463e1bac8a2cef0ee72e94667cde84b966ccc88a31ff04734d9faf57ffa936b28cf61af08467b5f3e8a23d4d8e6f71349e3b43b2d722f99cb3b795c2dcb3fb1faa5cdbf956485275122c6c3c9b0be33f593bd1158ff92b86b849b58f1b1b661d7a6f53e1979309425c0039c5eaf8665282bb71018dd1fe08c8c593a49ddd9179e682a81079b130a597ae6a634b701cf363e649f63fb7d2ef4c39b69e3542ea223797a5b091b901cc5a6551c177f6b8599fc92f8bca6a22051ba2cac50d691dc5b17b0a6c0588c62ce43db5cdbbb88d734cce395e1630d8b82252cf9a32690bb3e85d746e0173c997c4ba04208076aafaa4d32d59a76ad277d045bb7335a1f10fbe2d2dd186a7a9f0675f939a24885e74fab', 1451606400231, 1454284924468),
  (4, 2, 'destination', 'well', 21, x'8f246a65b6e4c74ea8e13da382ba2d8b14e6c2f7c5d7bf4bfb762546312d390b9fb9ab9764cb6aee33625c9ef2edb717816339b333ef28189b1b87758d3f882fa6d82bdf3eec6bf618a74840229684ed980cca5fa763b3d6201da97ecb49137180c2fa9be91dc1305158b3c95578d21341da8c8f658b1d19a63c9c7eb8b84ee03de8439d61605afec0b82af80585c7044055eebc8fb719083741299078f9826050a7ae381503067c808a3accd8a2c0b58a2c31a30a0990a452f0a8d0aa5bf9ee2ed95f9a8bfe982dc6effa3f632adf7231c0210c739392a593597534dba21d21c851787cde6498cf317f7c91c931bdd1c8fdad50b6a41fd0e5e821e8e76ef10a7b742695738fba96ac75821b7ce881175e1da0d1d3927c2264ec11517c4e5ef1c5e25f03cb245bd8ecaeb021bcd61d6a9e9fbd4933f4549c1601224383efd4b6754c8311f4922e46d6006788da1fbd025bc68754475aa87e5b470dbcff28a31162fff85c91eec98bdbad5a34c1c4d304b91007863a311c3fcfb3861445f35b1c7bc0ac8098c8919a4ed1f23d87fc7eb95ef6e85f1815210e359fb49da7e65b0800b55406758d47d8e8a748c8c5c5bd61138154d98ccf36c7043c0ddf41ac033235d2586ec4d2e8760b42b9dd0098e9fbcf0190b14d97fa2e3158bd2fa2a930005ea19f9f97d5b19d5808cb5fdc92b9870ae5899c0d9017c507e3b4ecdb283dc3eeecc71209311a2f5b3ea2dc86195eb12b6abcb2efbcdacb1dd074c8eaa4d4a98077afc2a06a20284a54e149b5c36988f4a6f0a22da7e18da2180fe5de62d389eae812f7a4323c925f9bbb17be8fc62f9dc84fca8f0eb73c135961aca09c61f6279299e8af568cd21d6ab7afa0d7d0f3589442c2b3cfe854da0a80b299298346192ceee4452df40bf82e137035c023c5ceb7c5123805cc6f159f8776276e52c9', 1454284801024, 1454284802913),
  (5, 2, 'destination', 'dead', 6, x'8f246a65b6e4c74ef8bd5585cc673876a102180ea491301b3b55e96fe101d5b1f346c450deed23563fb1eff9f6a3609d8195b38347c0788dfcd7b1d5a9a5f4dfef78b015b70b35b05315e60c73f2c3f8d6cb62de99a22891fbe0ea33a269a094ce7aff5de69f492e923dd00f4c6c5f8b8dd88310a3686cf116e714759a2dc6b3ca1d8a0c21d297a4302c33956e3b752a67ce2b25c81d4805bf6fd5b394418f1d6a45945eaf45130e3bc843f11106a6ce2a9064f0ed7a450afc0d4399421317738e738a81d9dc2247033d7f1e4c81f9144345c864181e50d11849520c028cbad007f6c874dc06bb50809520d01912c3dbf168b9a5cfccbe181c8f5327ccb0f79de3eeb84e748a050dde8695401b8bbeca2ffb5e5ec88f4f02a576d0734cacdd15ee0a0c02071f6a0fbf5be900e04d4b40511ba5a6ce5d003cad958e791b4879fde763ac3de6989f703ce69872f38283f65d3b921cec384930b6813072cf3c994d0cadd31888056b9b5f21809e65be57414b6ef2a4290a9f8477b96e739a38d466f6794cbebfdca2a2f6b9faa8e46d0fd0921ea246f95ef3f1c8741edaa6330cfd2ac2e626c9f5f77d46fd803cd4cb5d9a5401fc6bcc83245ad6657978e8e37d528cb4fe4d4c8084c1af37aa8312136af36795b4b73592d48387cdf7f9309393cae78f157c5b70e7be138f5fb9fa426f0a21c90ba8b424f5c76d4c67d34d971ce5cc0a29305a45f5b94361c2c70de5eb8eb94d1b55ed32bb19873e064e1d80589dcb38853aa6c921e6fa49e7be62b3fcb2306ab5210bb77eab82e628d614aada5d03e01d0c076c58eff254874cb59f574ba424368f640a0b0926ef62b0eefcad12455097679177c13e2065be5649505f8b42b38ebdf756a4250f60b9948107caf2b690527347e6f4bd69822dd69cd8f0bb6fe2f1', 1454284801060, 1454284801060),
  (6, 2, 'destination', 'retrying', 19, x'8f246a65b6e4c74e8cd878855717486410b91e99aee301b3106f2af34278133af5bf5d670b01b8ff75019f157df95fbfa66e137bc0c79d68bb450282f6763c7ef60eed37334e1a1ec6e81cab4fd8334669754fcae36973079087fc35d5e29184a41a77a28ca38bc63f26139c44f0cdf7ff7f335c1bf51d3d01dcc92f756dd2b269f7c5aaec80eefa5090a32834a8c0f0b07edf7f9a6d93328e388baad6a6bfbfda088e14979f2e37ac407abcb634062c579af6cfc17de1b24ae6d407f5c4e3680a827b272fa79a7b87fc6b2f0e28798b2e95c2b139a92161dc7e1273c277d95f0874a3d098e8532e3357dabbd163ed3d6e2194bd189ea90e8cf96bf54b0789d35577509ea95189cdefe1f5a9c7eb409944a32f4fe7ef545ddea67c76f9772af04bbcd98363baede38670f23222580922faef358ea066f4d6269cadc2303bc1513cf85822793b11024ed1701de80f08e4dcc0e95f607f397a7c11c4a93122ea6690db0a9957f13f0c3691f7ce39a40f24e622d379b59454ea7182fda8a408cd826c97333a0147d35429015e494566e79425604e0de614c6171488b77b8a02ef46ace965644d042c8118bb43953385cb7665accd03629645dce2ae40a689ec61f8f18177d3cae5cf1cdb812c53dd310901b83ae2ad7295d86eb73e4419695478fde91c9f629e78a3be605017e34f8fce904110001e054ee70cc7e4a71d9fbb58334058ca0dfb41ce1756191b71f71f417f037a11083ad94313cf2fb17fb3dfda263725eebd5ce6794503afadbdfa49d0e60f5e3849023e73babe27a3b809711dd46b37c6832a8ae05e3edde9bb035073b705deaa36368298de6b84e925f9af425723c3562b7ac89f4eec6f2830b8fd47ac4177e342839a371a893030266525e5c48e16343d332e8f463d893e5d3d4f6577ff4b55cb9a3e3c27a8d7b55a023193d45f1ce330b8867c16777eca8009cec7dcb0f33cd57cfe38b4fc27a2c4747cbc456b1091df3d', 1454284801081, 1454284801990),
  (7, 2, 'destination', 'hanging', 8, x'8f246a65b6e4c74e0c31a7189dcb161ea046525809a48efca6d1893373d88d9e7ef7abad080b47e8a091171d05ded2d0a7976e69a91cc6f909143562029a600c3168b3019fd9c928c67342fb852061c156f6de07ce136bd9404d5045f929f5a41ef2aef22f5e4f4790c07b45be365718a5643e77a025aa6daa51f6f6784572c0b7da866cee1abf825df239a7fbeb1017defced6a7bc9c48bd7469a0f17805ecbf1c6b8e3cc3dd14d849aa1a301104fdeab5abe7b9b5840649654ca2d15ccfadd4a06befc8c71ad6041943f0af39c98347f5faef4813e5b0e13a5d122af6ccb29bc8edb35ccff73f2e0213e66b3912af12b7ff2369d507e989a471a186c9a06c27bf63058fadfe71d4f3ceb28b59f550e6b07b473046435ef2d1550bc3d61b1bd950dc093e78efd1d69b965661c75fdf06748792a45b2cde39895875e5f1e34f2040f3ccce5b24ea300f8e676e4c5113144f476b26f02d1ef28a5535b27dc7fc17511dcbf71e8479dd12c0fcde99847ffdaca5b088cc5ebea60fd54d5efa6f5e81fa83f3efd17f1daf404c604296133476738ce5d54ee4e0a979e92ce948a62892bfeaa140c08c711cfa782705474cf32f873a1e98f3238c727bc394ba2c93ec35eccd2621310fbf692238294a689f5ec003813c646747b1df2a1e01d6f8dd08cb6d41b7f99c5a33f96fc812d0edb52eb37682590d83d8b3577cdc1c86d52cd465ea5dfdd8578b9c200943d8d1b531ad62dcff404fdc384ef7670a6a487d4988dea10baf7542e0b7d42cdca23fbf24a35a69e436f60aac4334164be7996b316dd27170c254599e8011bb9b36cd42bbf5a3a3da159428a0d0d7ca1bb075beed997b7d279156e0321da2797f3b958a4c5a05968cd4e25e3fd3a0ebb159c3fface34dea2cfa18e365f752965d8c6a3951ded0edb30e3857cd85c1db788f6cc', 1454284801112, 1454284801112),
  (8, 2, 'destination', 'fifo', 9, x'8f246a65b6e4c74e68993d938451e1575cc5d36916f3f237cdfef10eb1f414bef695feffc4829483735edd46592d3b0d6f699702c918356ec6b93cea00cc9def2695b28d60b9c2f8a030e5360313ec872d4a037a9968513cb65a7415d5331779d49740d075876f89ed06b22d77a170eeacd27a4f0e7e28c814e2c68fa0fc1c4cd4d1c8364b0cf1109a9729e599511f8c970e74ad0a021a32a659fdd5265e14189c83fa32954e5c8eb8ef553aa6e4b32264eaf148e5184a13d508177f412ccce9d2cc56f5cbf2518f29def2684d936dfa0fd3480d6e6f841d2ab707094a7d1dbf702c61acc3527956c4dd368fe93a72aa886f9cccfb757c9d7e6d494f80192d2f94ac58bc2e25afee874c4b976988108aabb4910a93b43c9ce9b14fb412985cd63f23de9314a0ca099e434b0e45b520edf3ac705e0f12a8bdcb202adfbd8135ea08fd3142988d4c4ad91d7756a86688cc422643d26c88543582fa9a04fd10400d911350d05ffd8ed926eaceb85afe01f852ff27aefdc5668ea6def49bae7e7885f6dc7d8870f0d6c845d9ada1ee0146d2727b3a9cbfa148c001329bef5410cbec4e731aea521cee7117d7c2b19ed4b308b449be94ddee4d2cd54931719e9f0ba5552a7345aeaeeb8da9e4841d95f5637ac6e9246ade159c3013936de7b3aca44c4335cbc26bdd9cb087619aeb8cd4e5fe50d77ec0026756ea36fa4ad9fdc4f89015c3d5b18ad9166798a356e7f98f1ea8d69fe4ea1136606f4c163c889526af26c010aeba322f383ac98426e5831111a23961a13ed5c1d794b69e23fad5a08c83b0594538ef109a71a135317e01b5f4696eaf0351d6ac453e952037d6c488b75382b90a59164bccc7ea28097f572b3b2132db00cf7b4372e50d6a15b33d69bbe8559291cb4619a119f9706af846358c8318e0828eecbed04a4dff1af614b7bc5eeee8ee9d9951f8ac038a8f', 1454284801119, 1454284801119),
  (9, 2, 'destination', 'keyed', 20, x'8f246a65b6e4c74e1d2c9aaa4d1affc9783ea3b9296eb176a586624c66fcf6c68f8f0071bce5b4c1017f7e327aff270219cc22f77f070402d9d56bc051c704463595eb1f4f0dab0826f82765bfeffad52b5fa942610b5aa0c6bec439ddba829a1bcbed2b82cc45fbae22a77082bf3f6271c269e8a9764a7fc41f300e91eda3ade037cd0beed8fcd218313bf860990bf25c250c57a5ccf423b3ea458f3a1a1264b7be55e52868bb508751af0f04fd038e70dc7e22d9ab5191791e0d6e31e7b1331b66911be12dd942febce106cd8a36c5d5d351d1858f5827f3bb7103b2eed2f075bbd17bf51f9d0c667801d4abd13a2e185b9406120e570ed9865d5bdf3ea01afec31b9128b54ca821a83bfdd29d9846224a8f6fe2d198e3412e82b4a9e38fb6acaf0e6579c5c2ff497855e41fc15b600c595244a59c186d6ebe120ba755d44297266a070bb7f1849b24da72b213fcac108c83f93df78b24760eb4e6fe5502e899fa732a1ae4ebd914f8d9ebf884673e573ab8425b83cd699c4e0a1b3a9da96cbf5c10e0471cd75eabaf998a1d78498ce85ff0a59b86ac8005adc46e1e3d96dadf35f68df425576d8d58b4f961fab11a8a9bdfd85c554a9eabf41113fb10c589ee01bc3f982d4b5603015efedadef7e3dba041a349e23a697b96dfc87abe7473f5bb481dd3d6d9977cbd3dbcd9ad788221a36403ab574cf45bbd9ee2571136232fede5f68550fc0b5d253e548914b3c72cf6bcbe7034cdb197db7fee817ab3e8d678ac8b0127a6ec3e0fd626d5db8b264955c4286e83390be4b7051e78f9d4ef1da2b01a98a58b36ae57ad0ddb920077074f176e5022400d8adaadd1aa3b0d84300715d3b43275a61b8f41c39ebb9a62cd1a6382b7f8f141e921b26448a6e32839459b1f9bfacf2da4885e1f7d11fc1cf92b38ee6e0d4ebf387d66feae24181c12e911ba926680fba9fb9492900d832f36854676a0914a424f2c34dd4622105136a3327b6fdef4145920062577e19cb323021aa40999e291b127', 1454284801126, 1454284802207),
  (10, 2, 'destination', 'paused', 15, x'8f246a65b6e4c74eeab5f778d1a87a429070321e8ec99776af5bfa999430f1e5bc971691e908ee169e4a4c98df6dc18edc18b3063029e3c16005e4720ad0fe05a6396ece962b92d1ebb9edd78728dabbe2e1796986bcb74f741d61e02dd3fc8ffb11b2cb5fe4a01bfc1666203815755c13dfd06b39a8d8f699f1b60e8c78098ce01860414bbed7e8bb5fc404c705784fad2612964ab9acd5adf2408af9022f1ebafdb20190609c9d801887ab55e5baeb5b7fbdf35d5a0318e18f90f96b3731a332195fa430af11bdaf2ed5ab117c2379d5ec090ebd2c6fb96e51dee1698dc357bd34a8cb81b6b0fb47fc70de0ae91fff1cfbe3b05b5974c16ea7a928b839365ce291b125caff983b3d64ccff6f69c96153551e3eeb923e06ea722735e85a6821a62fbd5a3edd60761a9e5d1597cd22bfb7107fac300a71c56c14c40e638928d058202553261f7292c9059f137dd458229736d24cc7742079fc3fbbf9318affbd8bb607ffb9e94f0b43fa40467b44f56d14488d64d73408001e2dfd57f2655c5673d88c0e6a63586b6148b3fb69e2f67d15fff221e680957d3203a7a3d3cc805e262aa586491087866478119d39842eade7347035018be31d08b1f3e14ba8dd25e3f8e25e45a0e516709fd040496e34a2c18d89381141843fd166f1e313871093cc777e3900343bf29032c244b34502ce1887da48c0797dd052c8b302483d8b7a0f57c4b9f4a34c488bd8974833abfaac59b1faf9e940ea877f5549e6e8ad52af54376856e83e9a417b1403133067cacc318f96e849de49e719061f4dd6fb191dcfe7f4169fe6fa6ab37b3fd7ec284c0d6033e11d7a734a2bf8884f404647dfc1a37bfbd68dc5f4339e5908a3cb7d9a118c5c02412f58eb87dc60c694b0931328c4a76ed4a60578626dd7e1db007150982d6592603f464b78c9a77de50191f3f93dd351b8ffb1a637cf8e49ffc96f41433bad96f079a182d1b1b4dcb0bdc8c63a70b60edab530a73a2c152f21a09239380467ea958da624f193498e419cc1ed96c6ed9e2f7973ac5b83ba', 1454284801133, 1454284801191),
  (11, 2, 'destination', 'limited', 12, x'8f246a65b6e4c74e42496cca52ee86b80aeae6136214add4621d443212b6b7d79f50bf448222431d8dd8af44e56c286a426667d52169bad776ab78da141d3643991587133eeb06094832f1a67feafe7835222f8e7e51fb8c1053e63dd34140a5baee5b95c2d149939e2dcc42054f9efe0af19ebaf7c86f33c90e7bf964c0e95ed840d4d549f179e50b1022901ef1cca0c520b70151eb949fc84c231329502db1f3e89be88680e9475420e3ab7f9c8a7df694f0d077e9b9fe649956cb082a3fd51e222f8a1ae016db7221639eabace70bab3d0480792a492486e2f93afeee1cfd14bbbaaef6fec7d62d990abcdbc50d612ddc3164b089ff1faced050de3c82f13f6d4fc76a4fb0b309ea04ffa1e01d439178aef606ea39888ac7ef3afb5052186a531627690a2e908d80b0f7d6dc90bbbaa90fbb2bfd212da2b49ecf4fd6579d13a5daf5fcaadad338e33bb83aaf60d4b17c1e311591dc87e350f9f1d1d2f43daed6f820725025b3f8fbf20ea499cfedcd1661eb9e6bf1ff9e861367a48ec490ef5e74b81ea497b191c761a85a6993c33b95fce61c7278751c2e5feb954a4c3a93862af59f15fe055d39dd6f12e29f5d62b33520fca36e08bcb5860d02ac7595456980dbcfe5cd2e2c4ba229af28ab82eb2dcef48d37a24cf872483ddf208dc0a1c8aa47ee529b362234c17e74b0e76c3b1ca2f4d543634ec0b501d90002a48bcc2e320a020fa22e9cd127f837d9e35347d80bca4ccb272ed61d2b6666d9697825d97da9ca1c313b4f68c3887820ea1bf349b96b00898f571b14bd4d8a4b1ced71e9686f82c3499b4a356f6ca593d749c549390ab7ee64cb22338cae8749ec8a19db381dc165e15ff14aac2ee7c5470fb66fa7054fca3285cee8980fb7c7de4ff3a4c9640404a78711fa6fb468d67fefa682266a0a6feee95931c2292a7085f508450a988ada9f8661da55e793c16d3849a', 1454284801152, 1454284801152),
  (12, 2, 'destination', 'disabled', 13, x'8f246a65b6e4c74e7548fbe7f29613c1d4f8207c18662d0486b15e0dee16f9ca63614c8ef2ea81ae33908c165ad402eb7e6f3dfca2b147d5a8fbab323a2e3b5b787be5e80a0687be3c2c4c40adb1075f44ad01c757448921af38010966c188c433df84b3fea86354c401ceba0effb2b2ccb612de0a4fa10db05f32b2e6853fcbde455582fafa867477be712af65d2c7b251f9c851ead954ac9d3d2645b8f3f1cf175b15eb248bb520425eb6f361fbb534859c4ad4f9f9d4628c03bc3d9b69f9e9724a1642306bbba88904922b8576b4f78541cad6a1df940e1c5b4b4e949d0a3a0feac9f5a5ed68fc01db93e5534c475730a5dc5d90e36f63fa404d946d5049191899b10cd53875b8339a9e41250e20cbeb9388ccd56a7b5e657340b40abd529571a3f62bf5b12fd19146e1e7003f4e5e16d7ebf5ebf4e14be478ecc07fa90d6aa2222352d0a78f36bc6ecdb72d57475e5aafc72866d8f65d688fd2ff0752b24755fdb64f1d89dcaf4c2f721943914ce35bfb3a7d0e7e896363508a1243df34e44586ecbc4e06ddd2f7af45537dd7f1a5b52dfa6fb1f03d0fb625f714f189678fc5f6c76d1db8302793207add0f155f87513c8dab403e101da8c131fdcce3b424f6d3c66f1896266558710c52cadda545bbe687d4b37ec6500550af4bd02ceae6728c630c16c9b0ee83b65c41185083faec1464b69773da41d5f87898d31a7e59690086a31219718f98b5b014a3ab6506b6a751062719814b2f09d84a4d2ecef709e9a8447e2663cba3be239e2f0521bc6c9cfdb790b2c6a1396f7ba04d6b213a402bae71fede92f2d2a099132abb1e1ad3f5da54c18cd793e26f617452d684becc10b2abbcf343b50ff6e6aee297bb59e8cff722e81618f386836d5636a4d741bb51aa956989e50ebf62ca4434ec1c20ec5ebc032bf1befc7838bc6fdc1fcb8', 1454284801161, 1454284801161),
  (13, 2, 'destination', 'deleted', 18, null, 1454284801176, 1454284801699),
  (14, 2, 'alert-channel', 'hook', 16, x'8f246a65b6e4c74ef150f40a050fbc975fff10ae349108d28700b1a5ad1c5c566a32cffedb0105d166404a806590283882906e74e55cf1aeac7ea82cceecb0428635445965f83b50375faa8609e47f71c3a5b47219f08e7046224d54aa41a3ee8fc169c860da1901a08dd340ce9e42516eb2a212380c12f194c3ccacea545c2c6b8cb2f80817cba70fe0c741ee74cf8c2d457c5fb8d518786285969b6997b4c94688644b6d2e05a48f8d9ef2ee0557cc50d8cffed613d17cfe20e50a3844d6dae237ec32c1358955fe67e99b0a4125b96534b56998554a2515b469b434118a44dd39ef5c', 1454284801203, 1454284801203),
  (15, 2, 'monitor', 'site', 17, x'8f246a65b6e4c74e80220e351f3a1349934779ee1d4fd0d5de9976c4118fae2947224712bc96b1f6d72d2a796dac96b69c6a7f82a7008c615e7707a987d35cbbf6a28be2d1e38e5b4af9c4868dad5e8016c0c62e25bba9947c258642480d3efb0c90765f43c4061b24994546732517ba6f07a8e9da664b00bf8a651b1c49b961cc2a5f0f951fdc38296385b0a1c2f371203ff7578e6c7dbe815f4f776834baea351a6f0e3f476865b21208302efe6b222f2d39b8eeb7c5f514e1c85b6c51168d723ad796c8acbe5ab2c4abb59fb0f4c3c721de4f4865e1b41d82b98a6a0802e951dcbbacbb1e6d80cbed749d97a82eb1b27290354830df715efa0448d291757f', 1454284801219, 1454284801219),
  (16, 2, 'key', 'key_01manc1d4ffk4sjfstxmentq62', 22, x'8f246a65b6e4c74e2377cd9da87e82996de6c0f25defeec7a84617326245d20dc3acd1fed069a8c884c6d26b9a342e4e67f188eb07b6f48288d4c581f1cbc37bd605f4faa8ea167f425528054ccdc9dc85fcd4b1a6d0ad0f4470b9011338ed9ac8ba0c9f097694b0e1d26bb3dfeef6399614407bc21bed33fef9cd883e7f23bca1d0c3a5614c29c87f5ae0b87ffccb9e518a5e492b049932435b0602338519e1a8e579b7598eebfe949b16', 1454284802966, 1454284802966),
  (17, 2, 'key', 'key_01manc1d51fk4sjft2tmemx78t', 24, null, 1454284802982, 1454284803007),
  (18, 0, 'project', 'acme', 25, x'8f246a65b6e4c74e1822f08e6a8ee14c04dfa291dadb4cb667ad0dbcdeb74bb4009b202622fea711862fef59e3535422789ed9cdef4f87f15b0e6e71825e801ea4849b8c70e6', 1454284803025, 1454284803025),
  (19, 18, 'key', 'key_01manc1d6nfk4sjft885s64wq6', 26, x'8f246a65b6e4c74ea304e9826785751e0eaab075ae5aa58e7dbf59846c741d1ae51f9dc632c1a7e46159c25d8ef0e87aa47f0ac34a4149f1e96fe6b9efde6db0e4341d460c0f6d339c01db185d0ac50c3b4e2f61859ae70a05b78f4053b474ce9fd7b4751afe4143217d4540bec8ce34770343253d9454051966af61b711c99b21bf36b3a72477c8216d29166df105cea69233076a84da1b1b6e051f252322682af832d06846fd84cdd7', 1454284803030, 1454284803030),
  (20, 18, 'source', 'stripe', 27, x'8f246a65b6e4c74e6a2575788d8118efa82ff6458ab4f1cb496df08185956419f0238ed231acac3a3b3db4cae2aec233a00a1b1421f5ef93ca4265d9b88cc4f442f63ba9042508ee310c7a203d97f4f38961913e3327eecec8aa49c5d92a8e33f1c296d10f32052a80e2f73bb1822bfa79339c38e022aa5c22881758b469cd414f74be8ab602a5f6f97b924769b01bf5df63e9304d7beda5d0a981629257bb7f6aecf7b72ec3ce74de07d9ddf2ff8dcd08e5967e5210a6626a22431d9b3f6bb5e669079e6d185c588af3ca9cdea0f05b27cf34946a14ffc2e1686b5bf1429ae518cd6fd653e7c5caf620fdbdfd383cdd657315d0d3be53c0b09917f106518c18ee4b3900cb082db29e3fc9e2c83ebd053b14e75f0ca6fb664d4da5062e8a', 1454284803041, 1454284803041),
  (21, 2, 'listener', 'stripe', 28, x'8f246a65b6e4c74e43345e6a4fc118bacb379a76088642b03a40498e70644c59239347dee6af4d662e30272ebfdaca21e8a9ba234c09d78b00652498a15b43b0aca0af6a56d697aed5bf61a15d04abbc65a6481018b19a1febf83b1b837fd926ec1630', 1454284803053, 1454284803053),
  (22, 2, 'destination', 'latest', 30, x'8f246a65b6e4c74e482a932f07a2eb20c08752b598eb03e8aab1c8f06396b5939151e56bc582f603f7948650f243d5fc435a287d92725edf5cdd58eebe65425073b70ed798435dc29c90ad24c5102d9487c936c317e128b7cf5ae044f070cec07bfa737ae28f36d9d2293ea1fa352de451b21dbbd71a67dd15543b7a516c739e9dad67bdd1ebb78e1f8f53b9dacfac7529d04bae52b588017ee2f81f66e8fcea65ac256bf00cb6707da90ec9d6d6c7b91fac3964f27cbf143f314fa41f0020d02f4963f8bfe4fcaafc26f54921341fde9d5d19ca0b5506a3f8b5ac36cd46818b950359f40b5ee555029b259d19f7653e5629e4debd5f5f4ea1d5f6a4df0c6f8e7a92641113b3ac025b067e396c1ace07edb2383989ace5898d686f747c5bbf9444851771e97a9c748f9b3570109c6e9ef814a3f5da86a0368bc67b852a195e7ae7605ce6256081fe9fbb70c730e5e41b07aa4c41c7b8919f64f7ab533344310a030dc313321ca692352f77156e2d753bf3b5f6600781a2c3b0848f2cd9b74e326e2a94552a728ed432eecb0a7e2e23ee3a65dbe57e820934813bf6342ea65165457034c41945f169d13ffba418bf6eca356eec7a7fea7f382c7a848d994221aaadd00572fcb8e2a2170bbd68fa4c83cbe70a8a8d762c552342a75fc79ec4d84b187235551b38719e9a90c9eb565dc212d5a397dabaec3ab003618bed14947d1601149e46cb23fa20de8ad6e76276c1e8d21edbd01a15cb3c2942d6089495954908b65e9c49c6445683ce6c866b6a1dd4ae4caaab9bd05dd488f3efd6d44970dc3ac0461331651ff05afd661efe3d038a757469f4a54e65e985ed483b5f9ee23c10006aeee7d1f0fd6839256c6fd50804eebf9b6bbe490e9bba5d8efb09ea936654a91f12793437668f824549b79f73142e205cf7573c98f61fa38e19f0c378fb404cfff37e88059d49a6c49f6052a1ac66f489766959067adc519a0dee330293deb5ab801647aafa120810fe038749562c90ad87bd68a3b8983801a3714b2d8fcd5755d6820ecc068a6d847aeb34e9e111a56c8b6c121df9acf3997fdec02bd2721bc52c8a81a714dd6c073ddb33f3e993ee4a74dfc083d3240efe6810cf3266906b', 1454284803593, 1454284803593);

delete from "routing_rules";
insert into "routing_rules" ("project_id", "destination", "revision", "rules") values
  (2, 'well', 5, '{"sources":["stripe"],"eventTypes":["well.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'dead', 6, '{"sources":["stripe"],"eventTypes":["dead.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'retrying', 7, '{"sources":["stripe"],"eventTypes":["retrying.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'hanging', 8, '{"sources":["stripe"],"eventTypes":["hanging.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'fifo', 9, '{"sources":["stripe"],"eventTypes":["fifo.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'keyed', 10, '{"sources":["stripe"],"eventTypes":["keyed.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'paused', 11, '{"sources":["stripe"],"eventTypes":["*paused.*","v2.*"],"payload":"both","deriveThin":true,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'limited', 12, '{"sources":["stripe"],"eventTypes":["limited.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'disabled', 13, '{"sources":["stripe"],"eventTypes":["disabled.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'deleted', 14, '{"sources":["stripe"],"eventTypes":["deleted.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":null}'),
  (2, 'deleted', 18, null),
  (2, 'latest', 30, '{"sources":["stripe"],"eventTypes":["customer.subscription.*"],"payload":"snapshot","deriveThin":false,"eventsFrom":"all","mode":"any","filter":null,"fallback":false,"latest":{"types":["customer.subscription.*"],"readBudget":1500}}');

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  (2, 'ev_01manc1bevfk4sjfdga22rpvyv', 2, 'stripe', 'received', 1454284801243, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284801000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 17, null, null, null, 0, 1, 1, null, null, null, 0),
  (3, 'ev_01manc1bm0fk4sjfepyjzaf6hw', 2, 'stripe', 'received', 1454284801408, 'stripe', 'well.paid', 'evt_erased', 1, '2026-12-16.endive', 1454284801000, 'pi_3', 'cus_erased', null, 0, 'req_3', null, 'snapshot', null, 368, 17, null, null, null, 1, 0, 0, null, null, null, 0),
  (4, 'ev_01manc1bpkfk4sjff5ednqzktt', 2, 'stripe', 'received', 1454284801491, 'stripe', 'nobody.cares', 'evt_unmatched', 1, '2026-12-16.endive', 1454284801000, 'pi_4', 'cus_1', 'acct_1', 0, 'req_4', null, 'snapshot', null, 392, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (5, 'ev_01manc1bptfk4sjff91s5t44es', 2, 'stripe', 'received', 1454284801498, 'stripe', 'dead.paid', 'evt_discarded', 1, '2026-12-16.endive', 1454284801000, 'pi_5', 'cus_1', null, 0, 'req_5', null, 'snapshot', null, 366, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (6, 'ev_01manc1bs5fk4sjffxyag3z6p3', 2, 'stripe', 'received', 1454284801573, 'stripe', 'dead.paid', 'evt_dead', 1, '2026-12-16.endive', 1454284801000, 'pi_6', 'cus_1', null, 0, 'req_6', null, 'snapshot', null, 361, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (7, 'ev_01manc1bsbfk4sjfgffqcvc73e', 2, 'stripe', 'received', 1454284801579, 'stripe', 'retrying.paid', 'evt_retrying', 1, '2026-12-16.endive', 1454284801000, 'pi_7', 'cus_1', null, 0, 'req_7', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (8, 'ev_01manc1bsmfk4sjfgr2jyp1e3p', 2, 'stripe', 'received', 1454284801588, 'stripe', 'hanging.paid', 'evt_hanging', 1, '2026-12-16.endive', 1454284801000, 'pi_8', 'cus_1', null, 0, 'req_8', null, 'snapshot', null, 367, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (9, 'ev_01manc1bszfk4sjfh8pm8hb7j5', 2, 'stripe', 'received', 1454284801599, 'stripe', 'paused.paid', 'evt_paused', 1, '2026-12-16.endive', 1454284801000, 'pi_9', 'cus_1', null, 0, 'req_9', null, 'snapshot', null, 365, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (10, 'ev_01manc1btxfk4sjfj5rztszswp', 2, 'stripe', 'received', 1454284801629, 'stripe', 'limited.paid', 'evt_limited', 1, '2026-12-16.endive', 1454284801000, 'pi_10', 'cus_1', null, 0, 'req_10', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (11, 'ev_01manc1bvgfk4sjfjqcndbrqxq', 2, 'stripe', 'received', 1454284801648, 'stripe', 'disabled.paid', 'evt_disabled', 1, '2026-12-16.endive', 1454284801000, 'pi_11', 'cus_1', null, 0, 'req_11', null, 'snapshot', null, 371, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (12, 'ev_01manc1bvxfk4sjfk73241ath7', 2, 'stripe', 'received', 1454284801661, 'stripe', 'deleted.paid', 'evt_deleted', 1, '2026-12-16.endive', 1454284801000, 'pi_12', 'cus_1', null, 0, 'req_12', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (13, 'ev_01manc1bwpfk4sjfkgwgqzez3r', 2, 'stripe', 'received', 1454284801686, 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', 1, null, 1790000000123, 'acct_1', null, null, 0, null, null, 'thin', null, 280, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (14, 'ev_01manc1by0fk4sjfm5ced1t8xb', 2, 'stripe', 'received', 1454284801728, 'stripe', 'fifo.paid', 'evt_fifo_1', 1, '2026-12-16.endive', 1454284801000, 'pi_14', 'cus_1', null, 0, 'req_14', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (15, 'ev_01manc1byrfk4sjfmqtfycyhdw', 2, 'stripe', 'received', 1454284801752, 'stripe', 'fifo.paid', 'evt_fifo_2', 1, '2026-12-16.endive', 1454284801000, 'pi_15', 'cus_1', null, 0, 'req_15', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (16, 'ev_01manc1bzffk4sjfn6apvr7rdz', 2, 'stripe', 'received', 1454284801775, 'stripe', 'fifo.paid', 'evt_fifo_3', 1, '2026-12-16.endive', 1454284801000, 'pi_16', 'cus_1', null, 0, 'req_16', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (17, 'ev_01manc1c75fk4sjfnhyjyvva3m', 2, 'stripe', 'received', 1454284802021, 'stripe', 'keyed.updated', 'evt_keyed_new', 1, '2026-12-16.endive', 1454284811000, 'sub_1', 'cus_1', null, 0, 'req_17', null, 'snapshot', null, 372, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (18, 'ev_01manc1casfk4sjfp6jgyqgar7', 2, 'stripe', 'received', 1454284802137, 'stripe', 'keyed.updated', 'evt_keyed_stale', 1, '2026-12-16.endive', 1454284801000, 'sub_1', 'cus_1', null, 0, 'req_18', null, 'snapshot', null, 374, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (19, 'ev_01manc1cdgfk4sjfphcpghg3x4', 2, 'stripe', 'received', 1454284802224, 'stripe', 'keyed.updated', 'evt_keyed_2', 1, '2026-12-16.endive', 1454284831000, 'sub_1', 'cus_1', null, 0, 'req_19', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (20, 'ev_01manc1cdyfk4sjfq6pvn1655e', 2, 'stripe', 'received', 1454284802238, 'stripe', 'keyed.updated', 'evt_keyed_1', 1, '2026-12-16.endive', 1454284821000, 'sub_1', 'cus_1', null, 0, 'req_20', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (21, 'ev_01manc1ceefk4sjfqkfdh2m34g', 2, 'stripe', 'received', 1454284802254, 'stripe', 'keyed.updated', 'evt_keyed_late', 1, '2026-12-16.endive', 1454284806000, 'sub_1', 'cus_1', null, 0, 'req_21', null, 'snapshot', null, 373, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (22, 'ev_01manc1crvfk4sjfrd4ys1pr8g', 2, 'stripe', 'triggered', 1454284802586, 'stripe', 'balance.available', 'evt_YxWg46vRakDohAUQ8HnaV0lf', 0, '2026-12-16.endive', 1454284802000, null, null, null, 0, null, null, 'snapshot', null, 357, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (23, 'ev_01manc1cs6fk4sjfrs68xxvpjd', 2, 'stripe', 'published', 1454284802598, 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', 0, '2026-12-16.endive', 1454284802000, 'ord_1', null, null, 0, null, 'frozen', 'snapshot', null, 335, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (24, 'ev_01manc1d75fk4sjftpmtfavx2z', 18, 'stripe', 'received', 1454284803045, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284801000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 27, null, null, null, 0, 0, 0, null, null, null, 0),
  (25, 'ev_01manc1dj7fk4sjftzd93renfm', 2, 'stripe', 'recovered', 1454284803399, 'stripe', 'well.paid', 'evt_recovered', 1, '2026-12-16.endive', 1454284203000, 'pi_23', 'cus_1', null, 0, 'req_23', null, 'snapshot', null, 368, 29, null, null, null, 0, 0, 0, null, null, null, 0),
  (26, 'ev_01manc1dssfk4sjfvahqwqanzd', 2, 'stripe', 'received', 1454284803641, 'stripe', 'v1.customer.subscription.updated', 'evt_fetched', 1, null, 1790000000123, 'sub_2', null, null, 0, null, null, 'thin', null, 235, 31, null, null, null, 0, 0, 0, null, null, null, 0);

delete from "plain_bodies";

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  (2, 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01manc1cs6fk4sjfrs68xxvpjd', 1454284802598),
  (2, 'evt_YxWg46vRakDohAUQ8HnaV0lf', 'stripe', 'ev_01manc1crvfk4sjfrd4ys1pr8g', 1454284802586),
  (2, 'evt_dead', 'stripe', 'ev_01manc1bs5fk4sjffxyag3z6p3', 1454284801573),
  (2, 'evt_deleted', 'stripe', 'ev_01manc1bvxfk4sjfk73241ath7', 1454284801661),
  (2, 'evt_disabled', 'stripe', 'ev_01manc1bvgfk4sjfjqcndbrqxq', 1454284801648),
  (2, 'evt_discarded', 'stripe', 'ev_01manc1bptfk4sjff91s5t44es', 1454284801498),
  (2, 'evt_erased', 'stripe', 'ev_01manc1bm0fk4sjfepyjzaf6hw', 1454284801408),
  (2, 'evt_fetched', 'stripe', 'ev_01manc1dssfk4sjfvahqwqanzd', 1454284803641),
  (2, 'evt_fifo_1', 'stripe', 'ev_01manc1by0fk4sjfm5ced1t8xb', 1454284801728),
  (2, 'evt_fifo_2', 'stripe', 'ev_01manc1byrfk4sjfmqtfycyhdw', 1454284801752),
  (2, 'evt_fifo_3', 'stripe', 'ev_01manc1bzffk4sjfn6apvr7rdz', 1454284801775),
  (2, 'evt_hanging', 'stripe', 'ev_01manc1bsmfk4sjfgr2jyp1e3p', 1454284801588),
  (2, 'evt_keyed_1', 'stripe', 'ev_01manc1cdyfk4sjfq6pvn1655e', 1454284802238),
  (2, 'evt_keyed_2', 'stripe', 'ev_01manc1cdgfk4sjfphcpghg3x4', 1454284802224),
  (2, 'evt_keyed_late', 'stripe', 'ev_01manc1ceefk4sjfqkfdh2m34g', 1454284802254),
  (2, 'evt_keyed_new', 'stripe', 'ev_01manc1c75fk4sjfnhyjyvva3m', 1454284802021),
  (2, 'evt_keyed_stale', 'stripe', 'ev_01manc1casfk4sjfp6jgyqgar7', 1454284802137),
  (2, 'evt_limited', 'stripe', 'ev_01manc1btxfk4sjfj5rztszswp', 1454284801629),
  (2, 'evt_paused', 'stripe', 'ev_01manc1bszfk4sjfh8pm8hb7j5', 1454284801599),
  (2, 'evt_pruned', 'stripe', 'ev_01manc1am5fk4sjfdbcpddeb9y', 1451606400389),
  (2, 'evt_recovered', 'stripe', 'ev_01manc1dj7fk4sjftzd93renfm', 1454284803399),
  (2, 'evt_retrying', 'stripe', 'ev_01manc1bsbfk4sjfgffqcvc73e', 1454284801579),
  (2, 'evt_thin', 'stripe', 'ev_01manc1bwpfk4sjfkgwgqzez3r', 1454284801686),
  (2, 'evt_unmatched', 'stripe', 'ev_01manc1bpkfk4sjff5ednqzktt', 1454284801491),
  (2, 'evt_well', 'stripe', 'ev_01manc1bevfk4sjfdga22rpvyv', 1454284801243),
  (18, 'evt_well', 'stripe', 'ev_01manc1d75fk4sjftpmtfavx2z', 1454284803045);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  (1, 'dlv_01manc1bewfk4sjfdx46k9tgbh', 2, 2, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801243, 1454284801297, 4, null),
  (2, 'dlv_01manc1bkaesqs92f63wnz4etr', 2, 2, 'well', 'delivered', null, 200, 1, 'dlv_01manc1bewfk4sjfdx46k9tgbh', 0, 1, 0, 1454284801384, 1454284801410, 4, null),
  (3, 'dlv_01manc1bm0fk4sjfesdz76zear', 2, 3, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801408, 1454284801428, 4, null),
  (4, 'dlv_01manc1bptfk4sjffk29br60wb', 2, 5, 'dead', 'discarded', 'server_error', 500, 1, null, 0, 1, 0, 1454284801498, 1454284801557, 5, null),
  (5, 'dlv_01manc1bs5fk4sjfg76fnp788t', 2, 6, 'dead', 'failed', 'server_error', 500, 1, null, 0, 1, 0, 1454284801573, 1454284801582, 5, null),
  (6, 'dlv_01manc1bscfk4sjfgkjb632ypk', 2, 7, 'retrying', 'pending', 'server_error', 500, 1, null, 0, 2, 0, 1454284801579, null, 6, null),
  (7, 'dlv_01manc1bsnfk4sjfh1zthgtzrm', 2, 8, 'hanging', 'pending', null, null, 0, null, 0, 0, 0, 1454284801588, null, 7, null),
  (8, 'dlv_01manc1bt1fk4sjfhjsn2ycn7k', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801599, null, 10, null),
  (9, 'dlv_01manc1bt1fk4sjfhr4r1rphev', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 1, 1454284801599, null, 10, null),
  (10, 'dlv_01manc1btyfk4sjfj9hn3fk80z', 2, 10, 'limited', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801629, 1454284801683, 11, null),
  (11, 'dlv_01manc1bvgfk4sjfjray5s340t', 2, 11, 'disabled', 'failed', 'destination_disabled', null, 1, null, 0, 0, 0, 1454284801648, 1454284801667, 12, null),
  (12, 'dlv_01manc1bvyfk4sjfkdm41hhx6p', 2, 12, 'deleted', 'discarded', null, null, 0, null, 0, 0, 0, 1454284801661, 1454284801712, 13, null),
  (13, 'dlv_01manc1bwpfk4sjfkz1rkhc87e', 2, 13, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801686, null, 10, null),
  (14, 'dlv_01manc1by0fk4sjfmdq45jbgj1', 2, 14, 'fifo', 'pending', 'server_error', 500, 1, null, 0, 1, 0, 1454284801728, null, 8, null),
  (15, 'dlv_01manc1byxfk4sjfmr0hsxa1g7', 2, 15, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801752, null, 8, null),
  (16, 'dlv_01manc1bzffk4sjfncm4e3spj1', 2, 16, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801775, null, 8, null),
  (17, 'dlv_01manc1c75fk4sjfns7hsv6c9z', 2, 17, 'keyed', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802021, 1454284802061, 9, null),
  (18, 'dlv_01manc1casfk4sjfpd55vadajk', 2, 18, 'keyed', 'skipped', null, null, 0, null, 1, 0, 0, 1454284802137, 1454284802148, 9, null),
  (19, 'dlv_01manc1cdgfk4sjfpvvd341qrv', 2, 19, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284802224, null, 9, null),
  (20, 'dlv_01manc1ce5fk4sjfq9fqemn1xs', 2, 20, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284802238, null, 9, null),
  (21, 'dlv_01manc1ceefk4sjfqy6f8k9gjv', 2, 21, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284802254, null, 9, null),
  (22, 'dlv_01manc1cs7fk4sjfs6wcrn482e', 2, 23, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802598, 1454284802605, 4, null),
  (23, 'dlv_01manc1czvesqs92ha9vaa5cfw', 2, 10, 'limited', 'delivered', null, 200, 1, 'dlv_01manc1btyfk4sjfj9hn3fk80z', 0, 1, 0, 1454284802809, 1454284802836, 11, null),
  (24, 'dlv_01manc1dj7fk4sjfv3r22ac9zz', 2, 25, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284803399, 1454284803421, 4, null),
  (25, 'dlv_01manc1dssfk4sjfvkmb4kzsy3', 2, 26, 'latest', 'delivered', null, 200, 1, null, 0, 3, 0, 1454284803641, 1454284803769, 22, null);

delete from "plain_outputs";

delete from "plain_attempts";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "postponements", "postponed_for", "receipt", "lease_expires_at") values
  (6, 2, 6, 'ready', 1454288401938, null, 1, 1, 1454288401931, null, null, 1000, 0, 0, null, 4, null, 0, null, 1, 0, null, null, null),
  (7, 2, 7, 'ready', 1454284801588, 2, 0, 0, null, null, null, 1000, 0, 0, null, 5, 1454284801614, 0, null, 0, 0, null, null, null),
  (8, 2, 10, 'ready', 1454284801599, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (9, 2, 10, 'ready', 1454284801599, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (13, 2, 10, 'ready', 1454284801686, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (14, 2, 8, 'ready', 1454288401787, null, 1, 1, 1454288401781, '', 0, 1000, 0, 0, null, 8, null, 0, null, 1, 0, null, null, null),
  (15, 2, 8, 'waiting', 1454284801752, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (16, 2, 8, 'waiting', 1454284801775, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (19, 2, 9, 'ready', 1454284802224, null, 0, 0, null, 'sub_1', 1454284831000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (20, 2, 9, 'ready', 1454284802238, null, 0, 0, null, 'sub_1', 1454284821000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (21, 2, 9, 'ready', 1454284802254, null, 0, 0, null, 'sub_1', 1454284806000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null);

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', 9, 2, 1454284811000, 17, null),
  ('sub_2', 'stripe', 22, 2, 1798161085000, 26, 1454284803696);

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  (2, 2, 11, 1454284801683, 1),
  (3, 2, 11, 1454284802836, 1);

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/3', 2, '1454284803641'),
  ('api-version/3', 2, '2026-12-16.endive'),
  ('monitor/15', 2, '{"revision":17,"health":"up","since":"2016-02-01T00:00:01.231Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:01.231Z","durationMs":24,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', 2, '{"observed":{"until":1454284803294,"firstAt":1454284801243,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284803080,"at":1454284801243},"gap":null,"cursors":{"snapshot/self":1454284801243,"thin/self":1454284801243,"snapshot/acct_1":1454284801243},"reads":{"16832":3},"paidUntil":1454026719302,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285919531,"ranAt":1454284803531,"agreedAt":1454284803531,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}'),
  ('reads/latest/22', 2, '{"16832":1}'),
  ('heard/20', 18, '1454284803045'),
  ('api-version/20', 18, '2026-12-16.endive'),
  ('reads/sync/3', 2, '{"16832":1}');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('prune', '0a0211c0-499d-4ce7-8825-c878a6189a15', 1798161098543),
  ('probe', '0a0211c0-499d-4ce7-8825-c878a6189a15', 1798161101872),
  ('reconcile', '0a0211c0-499d-4ce7-8825-c878a6189a15', 1798161100748),
  ('sync', '0a0211c0-499d-4ce7-8825-c878a6189a15', 1798161101683),
  ('watch', '0a0211c0-499d-4ce7-8825-c878a6189a15', 1798161101973);

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  (2, 1798161092529, 0, 0, null, null);

delete from "shares";
insert into "shares" ("id", "project_id", "destination_id", "node_id", "slots") values
  (1, 2, 4, 2, 32),
  (2, 2, 5, 2, 32),
  (3, 2, 6, 2, 32),
  (4, 2, 7, 2, 32),
  (5, 2, 11, 2, 32),
  (6, 2, 12, 2, 32),
  (7, 2, 8, 2, 32),
  (8, 2, 9, 2, 32),
  (9, 2, 22, 2, 32);

delete from "health";
insert into "health" ("destination_id", "project_id", "failing_since", "failed_deliveries", "pattern") values
  (5, 2, 1454284801519, '[4,5]', '{"customers":["cus_1"],"eventTypes":["dead.paid"]}'),
  (6, 2, 1454284801938, '[6]', '{"customers":["cus_1"],"eventTypes":["retrying.paid"]}'),
  (8, 2, 1454284801787, '[14]', '{"customers":["cus_1"],"eventTypes":["fifo.paid"]}');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  (1, 'job_01manc1czaesqs92gv9yqwf4nj', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', 1, 1, 0, 1, null, null, 1454284802613, 1454284802809),
  (2, 'job_01manc1d92esqs92kwr2kdxgzy', 2, 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:03.093Z","dryRun":false}', null, 'done', 1, 1, 0, 0, '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:03.000Z","until":"2016-01-31T23:58:03.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', null, 1454284803105, 1454284803531),
  (3, 'job_01manc1e5resqs92mt50f06psz', 2, 'sync', '{"source":"stripe","object":"subscription","send":false,"force":false,"readBudget":4000,"hasRows":true}', null, 'done', 1, 1, 1, 0, '{"stage":"compared","rows":1,"listed":1,"agreeing":0,"differing":1,"missingInApp":0,"unknownToStripe":0,"toSend":1,"filtered":0,"sent":0,"reads":1,"fields":["status"],"apiVersion":"2026-12-16.endive","mismatch":null,"warnings":[],"differencesUntil":"2016-02-02T00:00:04.117Z","continuedBy":null,"checkpoint":{"step":4,"savedAt":1454284804118,"sourceId":3,"destinationId":null,"livemode":false,"comparison":{"seq":3,"id":"job_01manc1e5resqs92mt50f06psz"},"passes":[{"task":"sendEach","ended":false,"onlyUnlisted":false}],"after":[],"distinctRows":1,"rowsWithoutId":0,"pages":1,"lookUps":0,"notLookedUp":0,"endedAndMissing":0,"fieldCounts":[{"field":"status","compared":1,"filled":1,"differing":1}],"planned":{"ended":{"listed":0,"unlisted":0},"live":{"listed":1,"unlisted":0}},"outage":null}}', null, 1454284803850, 1454284804117),
  (4, 'job_01manc1eayesqs92nfggv4gem3', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'cancelled', 1, 0, 0, 0, null, null, 1454284804185, 1454284804201),
  (5, 'job_01manc1ec0esqs92p5pcyqffjc', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'running', 1, 0, 0, 0, null, null, 1454284804216, null);

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  (5, 'well', 0, 2, '[2]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  (2, 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01manc1d2nfk4sjfse9srf27z3', x'b25e4329a9b0bde6000cd1dc510f39a3264d30d3ffc3dba10ec2cbdd2b1e81847c09dcb47dcf0fcde0ca1127a2196b442065b5a8ab0ea55cbcd268aecfca30a748b2a49dc6e3bc31db9b39e267fd0cb57c9416975c400a7e4e23dc5f9bf89b540c462f9fcabbae8a06ac4fca5f38b242b6dc94e22af3155c207272c2ce03981c45f3faf396a8255929668ad24ea683ada5e5fb498da3e1bff699533d3e3c9b155e3a6828cd2af2431bb2b566e9434652d4b9b36428b38bb7fcaf2151ec44fe10071e74c7d396922e56944653bbb26c6d0e17511dc886699202fc96e823e640aa5dfb9b51afad76b0f576695f792df8f096efce6f72c151a2cc2210e575591bd1ac0017b37139652979db28fed3baade823cf58d9d214b0c354701a92300c40bd599683313b012cfd342681cda3af0285eef39bda089a8044732753469b2266f724254fff', 1454284862902, 1454371202902);

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  (2, 3600000, 'all', '', 1451606400000, '{"events":1}'),
  (2, 3600000, 'source', 'stripe', 1451606400000, '{"events":1}'),
  (2, 3600000, 'eventType', 'payment_intent.succeeded', 1451606400000, '{"events":1}'),
  (2, 60000, 'all', '', 1454284800000, '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":102,"deliveryMsSum":378,"handlerMs":{"7":1,"8":2,"10":1,"11":3,"12":1,"13":1,"14":1,"15":2,"16":1},"deliveryMs":{"12":1,"18":2,"19":1,"20":1,"22":1,"24":2,"28":1}}'),
  (2, 60000, 'source', 'stripe', 1454284800000, '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":102,"deliveryMsSum":378,"handlerMs":{"7":1,"8":2,"10":1,"11":3,"12":1,"13":1,"14":1,"15":2,"16":1},"deliveryMs":{"12":1,"18":2,"19":1,"20":1,"22":1,"24":2,"28":1}}'),
  (2, 60000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":42,"deliveryMsSum":122,"handlerMs":{"10":1,"14":1,"15":2},"deliveryMs":{"18":2,"19":1,"24":1}}'),
  (2, 60000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":46,"deliveryMsSum":129,"handlerMs":{"8":1,"10":1,"14":1,"15":2},"deliveryMs":{"12":1,"18":2,"19":1,"24":1}}'),
  (2, 60000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 60000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":9,"handlerMs":{"7":1,"11":1}}'),
  (2, 60000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":9,"handlerMs":{"7":1,"11":1}}'),
  (2, 60000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":7,"handlerMs":{"12":1}}'),
  (2, 60000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":19,"deliveryMsSum":81,"handlerMs":{"8":1,"16":1},"deliveryMs":{"20":1,"24":1}}'),
  (2, 60000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":19,"deliveryMsSum":81,"handlerMs":{"8":1,"16":1},"deliveryMs":{"20":1,"24":1}}'),
  (2, 60000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 60000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":6,"handlerMs":{"11":1}}'),
  (2, 60000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":6,"handlerMs":{"11":1}}'),
  (2, 60000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":7,"handlerMs":{"12":1}}'),
  (2, 60000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":6,"deliveryMsSum":40,"handlerMs":{"11":1},"deliveryMs":{"22":1}}'),
  (2, 60000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":6,"deliveryMsSum":40,"handlerMs":{"11":1},"deliveryMs":{"22":1}}'),
  (2, 60000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 60000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":7,"handlerMs":{"8":1},"deliveryMs":{"12":1}}'),
  (18, 60000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 60000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 60000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'eventType', 'v1.customer.subscription.updated', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":9,"deliveryMsSum":128,"handlerMs":{"13":1},"deliveryMs":{"28":1}}'),
  (2, 60000, 'destination', 'latest', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":9,"deliveryMsSum":128,"handlerMs":{"13":1},"deliveryMs":{"28":1}}'),
  (2, 3600000, 'all', '', 1454284800000, '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":102,"deliveryMsSum":378,"handlerMs":{"7":1,"8":2,"10":1,"11":3,"12":1,"13":1,"14":1,"15":2,"16":1},"deliveryMs":{"12":1,"18":2,"19":1,"20":1,"22":1,"24":2,"28":1},"backlog":11,"backlogAgeMs":362942}'),
  (2, 3600000, 'source', 'stripe', 1454284800000, '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":102,"deliveryMsSum":378,"handlerMs":{"7":1,"8":2,"10":1,"11":3,"12":1,"13":1,"14":1,"15":2,"16":1},"deliveryMs":{"12":1,"18":2,"19":1,"20":1,"22":1,"24":2,"28":1}}'),
  (2, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":42,"deliveryMsSum":122,"handlerMs":{"10":1,"14":1,"15":2},"deliveryMs":{"18":2,"19":1,"24":1}}'),
  (2, 3600000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":46,"deliveryMsSum":129,"handlerMs":{"8":1,"10":1,"14":1,"15":2},"deliveryMs":{"12":1,"18":2,"19":1,"24":1}}'),
  (2, 3600000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":9,"handlerMs":{"7":1,"11":1}}'),
  (2, 3600000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":9,"handlerMs":{"7":1,"11":1}}'),
  (2, 3600000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":7,"handlerMs":{"12":1}}'),
  (2, 3600000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":19,"deliveryMsSum":81,"handlerMs":{"8":1,"16":1},"deliveryMs":{"20":1,"24":1}}'),
  (2, 3600000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":19,"deliveryMsSum":81,"handlerMs":{"8":1,"16":1},"deliveryMs":{"20":1,"24":1}}'),
  (2, 3600000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":6,"handlerMs":{"11":1}}'),
  (2, 3600000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":6,"handlerMs":{"11":1},"backlog":3,"backlogAgeMs":362793}'),
  (2, 3600000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":7,"handlerMs":{"12":1},"backlog":1,"backlogAgeMs":362942}'),
  (2, 3600000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":6,"deliveryMsSum":40,"handlerMs":{"11":1},"deliveryMs":{"22":1}}'),
  (2, 3600000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":6,"deliveryMsSum":40,"handlerMs":{"11":1},"deliveryMs":{"22":1},"backlog":3,"backlogAgeMs":362297}'),
  (2, 3600000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":7,"handlerMs":{"8":1},"deliveryMs":{"12":1}}'),
  (18, 3600000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 3600000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'v1.customer.subscription.updated', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":9,"deliveryMsSum":128,"handlerMs":{"13":1},"deliveryMs":{"28":1}}'),
  (2, 3600000, 'destination', 'latest', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":9,"deliveryMsSum":128,"handlerMs":{"13":1},"deliveryMs":{"28":1}}'),
  (2, 60000, 'all', '', 1454284920000, '{"backlog":11,"backlogAgeMs":122773}'),
  (2, 60000, 'destination', 'retrying', 1454284920000, '{"backlog":1,"backlogAgeMs":122773}'),
  (2, 60000, 'destination', 'hanging', 1454284920000, '{"backlog":1,"backlogAgeMs":122764}'),
  (2, 60000, 'destination', 'fifo', 1454284920000, '{"backlog":3,"backlogAgeMs":122624}'),
  (2, 60000, 'destination', 'keyed', 1454284920000, '{"backlog":3,"backlogAgeMs":122128}'),
  (2, 60000, 'destination', 'paused', 1454284920000, '{"backlog":3,"backlogAgeMs":122753}'),
  (2, 3600000, 'destination', 'hanging', 1454284800000, '{"backlog":1,"backlogAgeMs":362933}'),
  (2, 3600000, 'destination', 'paused', 1454284800000, '{"backlog":3,"backlogAgeMs":362922}'),
  (2, 60000, 'all', '', 1454285040000, '{"backlog":11,"backlogAgeMs":242901}'),
  (2, 60000, 'destination', 'retrying', 1454285040000, '{"backlog":1,"backlogAgeMs":242901}'),
  (2, 60000, 'destination', 'hanging', 1454285040000, '{"backlog":1,"backlogAgeMs":242892}'),
  (2, 60000, 'destination', 'fifo', 1454285040000, '{"backlog":3,"backlogAgeMs":242752}'),
  (2, 60000, 'destination', 'keyed', 1454285040000, '{"backlog":3,"backlogAgeMs":242256}'),
  (2, 60000, 'destination', 'paused', 1454285040000, '{"backlog":3,"backlogAgeMs":242881}'),
  (2, 60000, 'all', '', 1454285160000, '{"backlog":11,"backlogAgeMs":362942}'),
  (2, 60000, 'destination', 'retrying', 1454285160000, '{"backlog":1,"backlogAgeMs":362942}'),
  (2, 60000, 'destination', 'hanging', 1454285160000, '{"backlog":1,"backlogAgeMs":362933}'),
  (2, 60000, 'destination', 'fifo', 1454285160000, '{"backlog":3,"backlogAgeMs":362793}'),
  (2, 60000, 'destination', 'keyed', 1454285160000, '{"backlog":3,"backlogAgeMs":362297}'),
  (2, 60000, 'destination', 'paused', 1454285160000, '{"backlog":3,"backlogAgeMs":362922}');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  (1, 'inc_01manc1ejzesqs92pwry5pxevq', 2, 'dead_letters', 'dead', 'destination', 0, '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', 1454284801582, 1454284924365, null, null, null),
  (2, 'inc_01manc1ek0esqs92qfhb2y4jy0', 2, 'dead_letters', 'disabled', 'destination', 0, '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', 1454284801667, 1454284924365, null, null, null),
  (3, 'inc_01manc1ek1esqs92qsx75e98q4', 2, 'source_silent', 'stripe', 'source', 0, '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', 1454284803641, 1454284924365, 1454285044491, 1454285164528, null),
  (4, 'inc_01manc1ek1esqs92rafxadt9tc', 2, 'destination_failing', 'dead', 'destination', 0, 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', 1454284801519, 1454284924365, 1454285164528, null, null),
  (5, 'inc_01manc1ek2esqs92rzygm0s1bz', 2, 'backlog', 'fifo', 'destination', 0, '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', 1454284801752, 1454284924365, null, null, null);

delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  (1, 2, 14, '{"id":"alert_01manc1ek0esqs92q1dpz4cbng","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1ejzesqs92pwry5pxevq","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.582Z","openedAt":"2016-02-01T00:02:04.365Z","resolvedAt":null,"summary":"\"dead\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', 0, null, 1454284924365, 1454284924365),
  (2, 2, 14, '{"id":"alert_01manc1ek0esqs92qqt8sk3fk8","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1ek0esqs92qfhb2y4jy0","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.667Z","openedAt":"2016-02-01T00:02:04.365Z","resolvedAt":null,"summary":"\"disabled\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', 0, null, 1454284924365, 1454284924365),
  (3, 2, 14, '{"id":"alert_01manc1ek1esqs92r433xtengr","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1ek1esqs92qsx75e98q4","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:03.641Z","openedAt":"2016-02-01T00:02:04.365Z","resolvedAt":null,"summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454284924365, 1454284924365),
  (4, 2, 14, '{"id":"alert_01manc1ek2esqs92rk6vcbyfad","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1ek1esqs92rafxadt9tc","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.519Z","openedAt":"2016-02-01T00:02:04.365Z","resolvedAt":null,"summary":"Every attempt to \"dead\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', 0, null, 1454284924365, 1454284924365),
  (5, 2, 14, '{"id":"alert_01manc1ek3esqs92s48epez0y5","type":"incident.opened","project":"default","incident":{"id":"inc_01manc1ek2esqs92rzygm0s1bz","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.752Z","openedAt":"2016-02-01T00:02:04.365Z","resolvedAt":null,"summary":"\"fifo\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \"concurrency\" or \"rateLimit\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \"deliver\" is running."}}', 0, null, 1454284924365, 1454284924365),
  (6, 2, 14, '{"id":"alert_01manc1enresqs92shbj0g041y","type":"incident.resolved","project":"default","incident":{"id":"inc_01manc1ek1esqs92qsx75e98q4","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:03.641Z","openedAt":"2016-02-01T00:02:04.365Z","resolvedAt":"2016-02-01T00:06:04.528Z","summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454285164528, 1454285164528);

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  (1, 2, 15, 1454284801231, '{"at":"2016-02-01T00:00:01.231Z","durationMs":24,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  (1, 'rej_01manc1d44fk4sjfsmpfwkt7tt', 2, 1454284802948, 'stripe', 'stripe', 400, 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', null, 0);

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  (1, 'aud_01manc1afbfqcbezkbrkw9xjm2', 2, 1451606400231, 'startup', 'source.create', 'stripe', null, null),
  (2, 'aud_01manc1ajwfqcbezknabxskxf8', 2, 1451606400344, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', null),
  (3, 'aud_01manc1b8jesqs92bt0px5ysff', 2, 1454284801024, 'HOOKLEDGER_API_KEY', 'destination.create', 'well', null, null),
  (4, 'aud_01manc1b9aesqs92c76zgsers6', 2, 1454284801060, 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', null, null),
  (5, 'aud_01manc1bagesqs92cef2pjkchj', 2, 1454284801081, 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', null, null),
  (6, 'aud_01manc1batesqs92cq29211gn8', 2, 1454284801112, 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', null, null),
  (7, 'aud_01manc1bb1esqs92cvt42dra0v', 2, 1454284801119, 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', null, null),
  (8, 'aud_01manc1bb7esqs92d647r2388n', 2, 1454284801126, 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', null, null),
  (9, 'aud_01manc1bbfesqs92dd84y58s7n', 2, 1454284801133, 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', null, null),
  (10, 'aud_01manc1bc3esqs92dhbakhtfy2', 2, 1454284801152, 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', null, null),
  (11, 'aud_01manc1bcbesqs92drfgxmvxrj', 2, 1454284801161, 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', null, null),
  (12, 'aud_01manc1bcvesqs92e78pwp5wsf', 2, 1454284801176, 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', null, null),
  (13, 'aud_01manc1bdaesqs92eawj5yphzj', 2, 1454284801191, 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', null),
  (14, 'aud_01manc1bdpesqs92ejqadz996m', 2, 1454284801203, 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', null, null),
  (15, 'aud_01manc1be5esqs92ez2cw653qr', 2, 1454284801219, 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', null, null),
  (16, 'aud_01manc1bkjesqs92fbmqcamp40', 2, 1454284801394, 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01manc1bewfk4sjfdx46k9tgbh', 'dlv_01manc1bkaesqs92f63wnz4etr', null),
  (17, 'aud_01manc1bp3esqs92fhbr6d4cym', 2, 1454284801475, 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', null, null),
  (18, 'aud_01manc1brsesqs92fws6q39q72', 2, 1454284801561, 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01manc1bptfk4sjffk29br60wb', null, null),
  (19, 'aud_01manc1bx4esqs92g67bepbww9', 2, 1454284801699, 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', null, null),
  (20, 'aud_01manc1c6kesqs92gadqk5203s', 2, 1454284801990, 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', null),
  (21, 'aud_01manc1cd6esqs92gjj17yqfdp', 2, 1454284802207, 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', null),
  (22, 'aud_01manc1czcesqs92h1t2fx0rgg', 2, 1454284802796, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manc1czaesqs92gv9yqwf4nj', '1 matched', null),
  (23, 'aud_01manc1d33esqs92hmswgxqy33', 2, 1454284802913, 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', null),
  (24, 'aud_01manc1d4resqs92hrg82nq08h', 2, 1454284802966, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manc1d4ffk4sjfstxmentq62', 'read', null),
  (25, 'aud_01manc1d58esqs92j4frxw375v', 2, 1454284802982, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manc1d51fk4sjft2tmemx78t', 'admin', null),
  (26, 'aud_01manc1d61esqs92jbxfy5aypf', 2, 1454284803007, 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01manc1d51fk4sjft2tmemx78t', null, null),
  (27, 'aud_01manc1d6jesqs92jk1dw80frx', 2, 1454284803025, 'HOOKLEDGER_API_KEY', 'project.create', 'acme', null, null),
  (28, 'aud_01manc1d6qesqs92jv8tkqdw5a', 18, 1454284803030, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manc1d6nfk4sjft885s64wq6', 'admin', null),
  (29, 'aud_01manc1d72esqs92k7f6kpsby4', 18, 1454284803041, 'key_01manc1d6nfk4sjft885s64wq6', 'source.create', 'stripe', null, null),
  (30, 'aud_01manc1d7kesqs92k9taakbfhn', 2, 1454284803058, 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', null, null),
  (31, 'aud_01manc1d8gesqs92kmjjgc780f', 2, 1454284803080, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', null),
  (32, 'aud_01manc1d98esqs92m2rbxe6j9d', 2, 1454284803112, 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01manc1d92esqs92kwr2kdxgzy', 'stripe', null),
  (33, 'aud_01manc1drmesqs92mah8z9a4p4', 2, 1454284803593, 'HOOKLEDGER_API_KEY', 'destination.create', 'latest', null, null),
  (34, 'aud_01manc1dskesqs92mqbfrzx5tj', 2, 1454284803627, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'answerAfter', null),
  (35, 'aud_01manc1e64esqs92n7c98yf7er', 2, 1454284804033, 'HOOKLEDGER_API_KEY', 'job.sync', 'job_01manc1e5resqs92mt50f06psz', 'subscriptions of stripe, only compared', null),
  (36, 'aud_01manc1eb4esqs92ngecf1yvn9', 2, 1454284804196, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manc1eayesqs92nfggv4gem3', '1 matched', null),
  (37, 'aud_01manc1ebbesqs92nztmmzk4gr', 2, 1454284804203, 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01manc1eayesqs92nfggv4gem3', '0 of 1 done', null),
  (38, 'aud_01manc1ecaesqs92pfpqygqnhj', 2, 1454284804231, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manc1ec0esqs92p5pcyqffjc', '1 matched', null),
  (39, 'aud_01manc1efbesqs92pnjgtmfvab', 2, 1454284804329, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null),
  (40, 'aud_01manc1ekresqs92sbaahbrn88', 2, 1454284924468, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  (2, 2, x'010000bb429181ad9dc39895e4d3f9af278df60a2260082fc3931a44c0c603afe943cddcae1cd07aa0aae673334d3639b89b5d55e0a40fee3b5bb7231a1fe9a43c8b5f595781510d4e33994151142259802e7df2cbb903df3d18749d34d249249f478dfb2c96502955658a1a27661b853f98b7fedf4dec0b101fcb0863902160de889a55a80aa80f5660aefd23dde82958430d02304fa2a5d51dd6b567a36d890d9bb45c457d845e24'),
  (4, 2, x'0100009c33e3f9871c6dcb61b2b9df9d454ed7890d935fdd4812600697a8d91df9db807c62bde1ade03575aa9de98e32605187fed0a8f4efcaa8ed48f9fa131777cb55124581f1ce815f071010d608de17b58e2cbccb82527afad315c1458d0680ce889a7a2a6dac9f22c98da48a081a26f981e55d252de803aad79fa696eeccf26fcb1dfed6723d3788052e7247897c469d565fab8a5ee4af3ae39867a784f020abd0'),
  (5, 2, x'0100009f2d51deaacef5282cd79af966c9676d3b6ec6b9a118cb58945d1db7283196bb28b7db9e4861191991d4aa6ab295d45f1dcd49e1e2f914e38280ace03ae2ebbd4100eeec7125832b84cb88d6aa2d9afe8ff575764105f7d66607e7dc6c488045de3fab206af21e4290430554bad952c055b9b6ac5afbb10036038c26ca88f49ded24282d02212417b38c37b8'),
  (6, 2, x'010000d1278b7ca2751eb05b94b47ceef3a8df25e691d466a273931fe191e6bb2780012c8c1440472809146ae76705e163ff3a673669561accf26e56e83d34477c63fcb2d6cbef0e6d425b66ce3108daf7b10e7bd7df6b8ae7b3452f7a2f30bf08dde970afbc497f0828e693b3e86aa293ebc446e51accd42036e5e94536cbe9062a02a26ccca1d6fe35a81b0a'),
  (7, 2, x'0100008e04a1e655bae7a463c459149a25e4869f3cf1749a0f47a789d12bf62826bd3c6fa908e63d8923f3b2fd9a8126cbc1f3cf7de0bf505c073d3fee29102c338c61153963bb212d005819b08e4023c7c3799b7ea2dfba87ef0b2f4c1b5614e5f64dfcdcf29f886584e8aca37718a77a5f5406985a9915d116831e9b0f70cd093aeda3babbbc472cd4c972f4cafdd7'),
  (8, 2, x'010000a8a908fddbd468e02b294c2f5d78b60d878766008aa4c198c25007118eb5be105d17850ba9371aa54dbff41233fff56d9c2a2958807b5c37dd84bb9bdb73c00072af76745d0def0c85dcf68e8568fba314f9392f3c101dfd3607f30f2a5ebc43c17735858ca343eda2af0dadc3f315f856a64623f058af97065232b06d0ba0eb4b6106adafa9cda4db01ae74'),
  (9, 2, x'01000076c5280ca718034a3936252af9fa0e4462ad7a7e30a73ec5cf17b4c6e5301cc69f1bcc1e1d0ab57a9f2b93dd80e58ea983c4207b2aa42a5f44d3c9237d2326ad419cb61153315020bef1cee2de1af673e458915165fa3fbb3589aaa2b26c3c7b0b7155fc647c84e54d3e2ab672d3ef45c1d90c5f4cda0c6f3a7602c5f34339c1b3e2ceae25414c557e'),
  (10, 2, x'0100003e37f796595e57b157ec333b0f845b5b3dd877b3e8ca7b7ff77a0e4289ab4c0821792978756d3de44a952f3a3f54ff02262a9d3420a66e2e874a9d8b0da957af14f3af5f736b6bab18d5b17be5ce04785851a983b007781ed217e8e5c86120c4afe1ef213f58391db9b4b7216717ff422b1869a7953fd4e39e10b2cf8d4d1630187492c62712cb2cba3eef994c'),
  (11, 2, x'010000d6b5fcd4ea9ed4486de8acad700f5eb8ab6cbf4db8944fea477ff0cba442c9cd38e4917194e7e26083a366135796c40c0deb6aaf1031016acdfda9a2d18ef4d6092518bbeb99caad55dad2c80389888c82ad1578f6893d4798c73c845596f0f5711222e622278c41ffb157d77592752096f59244403f2b80721c1fb0230327c84d553ca9ccfe164c54'),
  (12, 2, x'010000557d20155462ca2b55ccb699bcf9078087d6db980ef5f09bac5d02497fdc4d98aee4226acdff50ba517099edd633444d433646867b1163357092b7ce508688694a62e7f85fb15cc9f6c88fa470a87c33cfaf5b347f03a77fb580f7c373e566b227d0e5d7dfeb2f23d15daa54836dede9078885f7c8bdee342db7d2c909e1dbdfec4586325f5a6724812a209b'),
  (13, 2, x'010000b7eb25c6c9c658eb3353082915eedf22f65144eb162eb99596a9dd2015eb1003f31727aad0f4b162215ad360366ba88cfdce1007d731bb912a5f973ad4be30d4aeda3d8dc040e6ef99f54856a31eb508223e5b8ee51ccb865337b366cdee429740ab9068f265e86fbc4d5023f5c62bb0625e6e4fd6719f5fd5d70fe801683ef93e3a8155ecace5270aaeac6b8a5e0cda784660ecbb6113f578dc4638d1a4e7f80ab3df29bd6b479f25384496315ed72b6c55cb639b73ef3b'),
  (14, 2, x'010000719fc64a4b0033e06744e2c8968a9e7457ea601c149d332716c81f99ac094499a05edf975eb0b68db17224dc12e1f2a63b17ebae3013b3686779ebecd3bc0c12fae6e71f8ee502e4234b0af2c9dbdd47822bc3f1b0cdb6b8b508fed170da4ec50dc380452c73f76c4925d8a5bee1d7bb634bfd758d09bc363a785586af0c88e404d75a600d965c92bab1d98d43'),
  (15, 2, x'01000043b25b06e9009cd9345c8a2123387be8a21521befd0e367bfaf3a504f3c9a5e49ce133f553560193bd91c57080e117eab9df7bb641bf3ae94b5d13ba020c4627db2ed67a71de934fe4cfc8c72e4c6bcf176482190c4f89beee3144f57203c97ee3bdea9e8f12d74df4445f431d86e63a9d3021e6d522674a513002550aff98477589f39b4990f1c8020498631f'),
  (16, 2, x'0100000a9b5a3a36b15207599fbd696a9a8e1cbc89bdb173690c53b94132aac3ef964ab9bb898377f8c244c995ed42f66851ecc0223958682030e8a51e1357c861e310c61621cec4b6373b3862916525aaa424f0a3fb96d4625b6ee70b59026bb8c27f8a73a68db2411628b68b8f642f78da361163750b918a2984595d03eef85b208c1de92ced2a9e9013e158f0cafc'),
  (17, 2, x'0100006c87e913046f27190d366134674fd38325cb1147c18d8cbbcf5c2f623eb13cf5baf9c6fcee43abe3dd750a85ffb534dca6d6c9a77bc849ed9818b9f79b24c75a2e3faf50148672fa62b90516a9514994ed2a5149b242d6f3d7f5a112dcd0c84ef6e058f31ac14bede429b30e45b3be134104a852ceba2c3383b90b5169b2030605da4c56a910b585e99de51d4f115ddb3d'),
  (18, 2, x'0100000412dea3b50fd5b3508a4be80e811322281d0e7f6cc368e071b9c1a5e889c0e7ecd4b01ee0ed1ce6294bf5c597c42f78532da80cf221d2ecd32dd01c9d34b17f7d164ec3346378cd9db2c61ba88a1bf7886e3c86ae481f115b8579d7eab2356ea38a1d47639c74d2b4c7bb1480526e91d350087e9756d748bc6ee247a8639030133e40350a6d20d4d697b63fb55d82a609'),
  (19, 2, x'010000b18def05cf6faa9619091a37e83585ac1cf62dda7c3a9e3558dd344cb9be4f3d178750c2e4ebc1c354c92824ab3aaf05e64728e9ac05c8d2cb7c1db54ab0c55a2d6a0067afc0c64d5f65f7e56716d74b7f8c580bc5a4c422c5115532daca02ebaf8ebb4bf7907263d9273c92c721028f264b7e8eecee3e0daf3fd3f501a6ba0657378637e680cfa6c0f38f50cb7276'),
  (20, 2, x'0100005235a0e6ad35c61e1fe054ba13b9a5e0c387ab9749c9a36fc4e2c096ae15c92b34bc3427b38f99c30a233e57be1a3421e97420151f79f44a1741f50d13ed240bd6a0c938b4f6814dab396651e221045f71a5c3ea19305207a96e614dd7a1d9d7d73f85ca7b847f22ba3fca9b246145dd2b8b4bf8225c39b8c2c9cd776c31982b6c75c9ece9aef34b8a551446d54dbd'),
  (21, 2, x'010000ae9aea8f64e62503182a4c1339859ecef339c738ff2b051616809d87e010b7f79b3f5b1b890aa6a4c414ecd5d3a5938e7096b5cae3680d3ebcdc675b660a4e362961d91c608f8c0f0340a59c760d46391a621e931d2a4b5f7a422df7d9a1b7cad128814b12939131960a13b283cd0d5b5c8e0243c21e08b5bdb43c58f72d71cf495d41580d2a11687b4e5e9c46ecee8a37bc0c'),
  (22, 2, x'010000b11728339c10dc9134b74f1cb716b298bdfe16e3db4d8fb84d514745ef528ad8d62092be3f256372b782ec4a3093b2a1196002d263350b883b12dc8f2c8665816a12c4b63d66800b023dbf5cc94dc987ba0a3989f5e8fe911e0ca2da922570f09d5a03353d44a06c2a16cc4f6bcad60cb2029a494d'),
  (23, 2, x'0100008f81b646d8cb37dd894190421a2669756786f72a9f35c4e0ecae80bc2b23427174b08b61c0ea2f69d9da1f0e453e145dee2ebc15c05b50dcd8ff91f23ee57c47337da7b60a73ed1004b35c223cd3976223e89e36f934f1499309e64c20a134d6d0cf24c32359e41c37b137ee4909d00a69f42ee33c1df7c6e43fc63eeba31f773b6b4586c3182c'),
  (24, 18, x'010000aff12ffc764407aca18ae43432e1c9002c890cd8a2f73b709f9e6525f72a083c8e905249dd2f6d36517ff63553c24fb74850b97c41cbb43fb83bcbfa2dda87264325fd455e4c8b4213de94acc33abb502596a01aaeca733eb48ac42598bd2b24625f569cd43e76cb9de2152953ce73c4262cf537a0050accf673990078407bc2f417648e432aae18cdee037f4422b23d07277b85fcbe882193a38752026e6b0d082580c966cd'),
  (25, 2, x'010000c9ad9f7c885d5aefa752dc1354140efc8e8798eb680272db75e533fa9c2dc294356ca211aaa9e2dd1e217cfe10d354cfd92fa1d04d9b02d911849be0bd70bc395e7e3b1f3fe9fe108f411bb0a315a65009653b68eaa4010c02b061be715be8c69426a121ab6b'),
  (26, 2, x'010000054791a6dffb386ca854268da4b3ae9bd374e76c0eb9f288ecb23e5f922a7b09af68822563b071048fbcf73e3eda44908b1b7f2bbe3e76eefb97bf1e1486fff382c85df84a74193630e490bce4b810dcf43b1ba2fc92b9554d02362ec9bdb02b9488f465a109ea0a11caf9b37c93b5e12a6ecc6c2810640d42501d2aa6ba20c9c42a221265648149bec06270dc5870d164a7faedcbc9e7ae82e4b44adc');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  (6, 2, x'00000011c37f835156db30aa6fec21651d693a6b09def72e4aab58c1afc8c6fa094aad27a97c7181f8fddcf9d24d21a2eae5c7019b8fe4'),
  (25, 2, x'010000d13c67e30049ab0e1cceb458f618502a06868283c4cd2f4bbf593e5d2c36769c1a9e1ea00392dc4f7212444f6324bee2904349c320fd1bef066997a1a0e68553838a914272a1e9d82d95497a39d5ebd838665c0c1a3d33bb84');

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  (1, 1, 2, 1454284801284, 'http://handler.test/well', 13, 200, null, x'', null, null),
  (2, 1, 2, 1454284801405, 'http://handler.test/well', 5, 200, null, x'', null, null),
  (3, 1, 2, 1454284801415, 'http://handler.test/well', 13, 200, null, null, null, null),
  (4, 1, 2, 1454284801516, 'http://handler.test/dead', 3, 500, 'server_error', x'00000003198f3a6dd8f0a78438ffd2b20667f7a5e104814a0a9e31ef9a27f15bf34d83fda86f6afbd39d822594a19e7c9477d1194571c525ee0852b11540a8915a21a7098b0119340c20e72e9fe1fcf06ee40a35cfefdde3013b6c8e16569741f50030072a5f6db940e9f0c8100dd8e5c317cb869fcf0bf1', null, null),
  (5, 1, 2, 1454284801576, 'http://handler.test/dead', 6, 500, 'server_error', x'00000046bbdd5f92a91f7a3ecd90731586f33cc00a48f973aaf7e85eda8ad71815a4401b7bd7cf3bd18aecd31465c2fbf427742f4393e1333960d284a716846f73f9360a645540ab10a504d50d5cc5a22f83d715c3efd3886077913a4765dbaaf6fab2f7e7bc3a662bcab01e6af5e2b018a76b51f6fb8f8c', null, null),
  (6, 1, 2, 1454284801931, 'http://handler.test/retrying', 7, 500, 'server_error', x'000000d2cce5aa329fce127cecf12e9a802940797c833e1bfa7d614575ad4f10613792681af8c0ed0f4c7cef3898c8f2b941c6bdbf9f11311950509b3bcd3467a51531d9b6e79e42bce4a0490ee0168ec98fb0f835f5385d633421e832bda9ed3767c4df121b855b1e2836e348bf0cefb98e27e0ed2d177f', null, null),
  (10, 1, 2, 1454284801668, 'http://handler.test/limited', 15, 200, null, x'', null, null),
  (11, 1, 2, 1454284801667, 'http://handler.test/disabled', 0, null, 'destination_disabled', x'000000c4bb4dbd12bc9b9f5a03869f89fa64d81f1518bd6cd5c7ee7a67258a429f2948506593579d125ddb330bb68bfb7e197af1d03722fdb22c3fe00ae07ea355f43fb19d31346a4617b8c2e529aab909af0788576a7fdecd0a012e1b673ec3f9da8a65f16a88bef9b667ac', null, null),
  (14, 1, 2, 1454284801781, 'http://handler.test/fifo', 6, 500, 'server_error', x'00000050463942611d03ba82510e00b5cfcc76a514475e99763ce28a174a85909ca32a51cd3f135339002bf53f1721785f85a2557ba9ed23260e8398400e0c8a54177dbb9cfaf4b54cd2c436ef87453c460c62614160225b0b1c387621cfeb6711d5fa2f8d02f660347f2d857f01952f1c6e26517d12925e', null, null),
  (17, 1, 2, 1454284802055, 'http://handler.test/keyed', 6, 200, null, x'', null, null),
  (22, 1, 2, 1454284802601, 'http://handler.test/well', 4, 200, null, x'', null, null),
  (23, 1, 2, 1454284802832, 'http://handler.test/limited', 4, 200, null, x'', null, null),
  (24, 1, 2, 1454284803410, 'http://handler.test/well', 11, 200, null, x'', null, null),
  (25, 1, 2, 1454284803760, 'http://handler.test/latest', 9, 200, null, x'', null, 1454284803696);

delete from "links";
insert into "links" ("project_id", "link", "event_seq", "is_owner") values
  (2, 'cus_2', 26, 1);

delete from "backlog_tasks";

delete from "quarantine";

delete from "job_rows";
insert into "job_rows" ("job_seq", "digest", "project_id", "is_matched", "sealed") values
  (3, '118a33aaf65f86ca40d03982913d5a87da9898b7caa99c7ff', 2, 0, x'010000d066e47093a337141a3d69dcace9dbb9e43d76dfcbee6227da6fb8ee63255360b87395885ce35907a31e42f06331a2521304424533be9870b9afe830d50d3deea00697d54098bd6a5829feaf1f4332ce4f668b2a121d2b081f120c31bdd97be9ab3f99b6afce6dc4d92f1f41274144557b9512dd0d1b6ea5e0930849d14c35c62b27fa63e2d7b82ef4d3e4809b41c05f75eabf0e46dc2b6b3cfed2ffaf227679af5a47195f666c53de0a');

delete from "sessions";

delete from "sqlite_sequence";
insert into "sqlite_sequence" ("name", "seq") values
  ('resources', 22),
  ('audit', 40),
  ('nodes', 2),
  ('events', 26),
  ('deliveries', 25),
  ('probes', 1),
  ('shares', 9),
  ('spends', 3),
  ('jobs', 5),
  ('rejections', 1),
  ('incidents', 5),
  ('alerts', 6);

update nodes set expires_at = 0;
update turns set expires_at = 0;
