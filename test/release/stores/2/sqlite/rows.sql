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
  (1, 0, 'data-keys', 'data-keys', 1, x'8f246a65b6e4c74eff38a92cbebbf30add00474eb92ba15f0273be73fd27d751b552f2b2b3553af508c5cea7f53813e55a70889dbb5186bb93f616cdcac8c9021566415d7f9f5c9e73dd6cb1813fedf1711b0e116c2bc3d3aedd107c2d76c422b7607f1aa09811c6831ad433386827bcc6f664f2694aa4e6282982a3a8777b967343c7a48f3dd1e095f29d3b482f938bfa8445ed5827c73b5ce44474a9bb5bd944e728de0beb909b5b8eb1d2c4', 1798161761962, 1798161761962),
  (2, 0, 'project', 'default', 2, x'8f246a65b6e4c74efb05ba77bc571398d6665f8614aa31d1477cda40583b4867d0b1bd29ac56251ea8cc2544ba48b75489793ea230da83936f1fcea33e5168ab9a8c', 1451606400140, 1451606400140),
  (3, 2, 'source', 'stripe', 33, x'8f246a65b6e4c74e7b940a07e09ee1f9a83127ee0444372ba9bc5f490f4b494ef248ded9535bb155bf188daafcea6786afc184b1c4b59220dc7c88fb2f5d889be9b1e9eca8f6a260a7d9c7d580820447e51033924e0b80afff5f4a1e6ddf6204bb9111307c07dc9622644727c3fc8c288946f87a3bda7b38f7ca13d58ffe94ac749616eae8feda1e190ad4d1abbfa615731be15a4896dc675827e91af94475b22f199891387be620d2830a1a07a92d6b34fe055f63e8cd5fd84d729d19dd090a363a352d8d37616e5ca7c10c12baa9bddce9956e6c65ece07ff491fefac16f75ee300cc04bc4d43dd53ede4c1c02ed7ebee2dcd6f5782af9294280767e1a971b962414987ac232fc2634514246be2c373338c1db43d1e1c669fe449a962d844b02aac137e7d876dc9a9400aae0e6d0e7808e453a89e00f2d38122070d256f21931e791f5a82473f0e55df2ffd935abfbdd88841ac5c2300a339c68f91738328fc8ecf9db0b421a9cf15ed4be64372f59dd4e4bb0c8255282f359546175d2ca57889db03542add8c7a1b4d9739acc62abf6589eff0ccbe346e921aaf6dc399c84d472d1aa2593d7a1b4e3ff9cdb3b3638bff3f665a6b69f6b0df408d09e746dfdc996f8c675bfa488c7f178a5324e91b20e9cab082299d6fbdfca5d62cc7c18eb2bb0da68992e5b88ef419c1cd82e2699ff4b60e76cb3526df4e2cc55e5abc87bda06e873a3b0046300a6f81f7988eff6d6df09bcf81e8ed990e7da9e5ad07e68', 1451606400146, 1454284922726),
  (4, 2, 'destination', 'well', 21, x'8f246a65b6e4c74ef2d4c9d3bcc3c5c88a5eb03d5185b2fb7446111006578783ec1ae8f620fe27276aae6d63df05fe2f7979195e1e039df71d310b0a2995bf4478788c3d47a045e4808eacb624631a759398c13e6bf47a8c8ff0ec3d85ae430763aa50119396870eda12db3965a8370a01936f1964b957baeb11efe0a967813ff96c0f0f5e696a7b23e8c9c6373038674b67c0dddda061963ce7ec3a675d5ffef96439046bf4b9daab546eeff150f1eda0ffccb09ac4e3fb649950edcbb32f766bf6d53bb9e1def0d98d691bc9efe1035069251913a2c53aeb1b5dc29eff386c2272122e715d594ebfcd42d3b6d647bc4f880382ac1f78429881aa3a90fb080e0d37675ebed8812a891213c5ef9eca3c6d6eed498fbe45ea194000e21e877d9f3c67c5fdc06fc660ce1100ea18e11f12a6128aca1a3f31b0488aa2d354f26838a7cee6aba250874e8b953a58371af008b674a62fe4ee1e19c28f64a2eb82d2ee4968e8100d6b7ccace5450f02e80c6052b65e27724507877957b4cbea5a5a78551f488a68ff4edb703849b2702e4c89ecdc2e763b6932a65ad70524cf8ca0ac5e1cc663262e951e7534dedc554d818f56a68e5f2e0bfdf790b875024f1386e2a31f7549cf67ab0f9870d042a5da4b11e864c3c1f3924c624b9d252be94038379309d95221dbc0a97d3d34633f2f7e37432f88a23fc38d53c5d1db9d58e87235e02cfda22dc903b242b3c91da6ee15ddab52f02dc897b3183e0db47f2d3b8e02dd4ff90eb1bb398b1a76dc0bf77c29fbce53590a52034495822c2f7087305c3e0a7ac14ff1d790b0fc9901e527cbe8dff34d50b0668d70fa292f9d1e3cfc34acd4ed2d2596a349482545f5b4f7250a7d160c3cb441df92bda1418e84452279256616ddd05aa0c510ab5ca86959a95298d874e08abec274d47d8b9d7fa123373cf', 1454284800608, 1454284802068),
  (5, 2, 'destination', 'dead', 6, x'8f246a65b6e4c74e97bfbc3884975c38ab05674aab9b5c812167d3e72274d1f6f5cbfc26e389ee27e9c2431b263eb738cb3013e92fafa36a5dc8ca9b40d3e18c52f04f660d82882ec784ee9e3dea400a95d9780950bbf6141fe2024418a69418e2ecc35ba08bc2b97a4c881b64c8b8072253d6cb340bdf40a3f32354c665136e1ac336125099f873254adb59b1e3025613187367d1e4dda024a1e4c3b25878f5c2a03103f2c1bd8fca8afcaffd46bfed9e1fe1c333a8d17174ba6949352e41eb4501cc690f669ed03e2641532dc03460f7bfd4eb98ebc15bc16c401c061cf04e20f22c1f03b1a8ee1d83db670ec33524230e81284d26bc9fa77ac4c5c920d2f3ea3de5ec7750d1b6749957c49f169debdb9f54fbd4aebc83e507e9e37bd7c9c584d972a2df2edc3aa535b0728e2342ab0578b9d19b962f02c4ee2cd3ae4d504fdb8a4956534171912641cc1c0014fd42c1c813bc8fcd446859a8ebb63fb3d42bbb94ec0fffc6b4af01cf9d2dc1fba29b3dd0e4e7b73cc408fe97baf82690bb6186b2e65250d7e97fa4d09d66d4ea077dbf605357c02e90c168c03ff2da2fe4d555f60650e0b01ac53c496f8752cf1cf16cf14d57a16f2e7d44038ec119c2a77e705c96691a44fbe395fca4449f8069c5d92fa4b6c82c0e0894ea5829f1ab7b4e4c762d654e56ef3b72307fd05ea8ebb55101ec8029e198344c8c5ca61f0f29dba26399e2167dd6c2871b4e7ef845beb333ddc862a06e7ba4d0bd3c9da69e67366195e293f7890ac246506131e507f0ab2ae3f033007beaf82ee95487a80a8ba706504af008a2fe8e9d95759aa9d14559b2b5b334a10da2aa119c71ba2add482e76e4afb3fc55a524751eb9ee76a91165adb42db12efbd5d045800d821cc830ce2886fe14deec7fb18d5e73d5903853a2199da4', 1454284800629, 1454284800629),
  (6, 2, 'destination', 'retrying', 19, x'8f246a65b6e4c74eabea7077719130641e19ccf65534ff278b5baf7cb3a02c94042404c7992623b86f3bd1e1bee4c73e839d93f15c723fcbc66fd0530c97dfb0c366b865e1633e724c7ced2bef9fa90d814d224bbc8b6ef814937985b095eba858dda9dfcaa0e9ddc9deb6b42e33371800a82b097a65ee34afbe8f491792031b36265a2e2d36e198adc2041e1f8899fb259c09e9c809e832b128baa2c43e18f189f806a7d0ee1003ca50a1564bf0cea8211b67e6163ff611392c6ea24620cb2a7bfae87863e51244eba5fec0e28940c353d81ac3f98b375e4680db469bfafe20c3cd7ca07d63c8781e8e06026b84e5c3df951bc568d4919654bf34cc6954989f007854f9a11dab2ba6695174421df5380b5302840f2c8d6e1a9fa4db873bd13d043a7688ab32854f5577e89ed144a15283a43f275cd1fc7eb96a907b42a994742b3678938fb8ab6f5707a3125efd1de898c65aa8bd90fe78bf4561b0c3b8ea43da5592d844191796076d9e2d32906b94b4e8febc767e6b0eb05e35b0f3b2e9ca38c403afb2befa56a5260f4b293112cf49e850da2787748884b9780be71696ce760872620a485a179b9291bc27ea878e65ada90d658b5ceff959c7521f8912d88bafa42789f318f7c9a2ee83f4deb6a35a1af04ac2286d98f8f6182d9032cd128b327495863dd361c9443d433a8f88bab4c9881a1efaa2b7fdd2f45412ce4c7d24e7724a143c4ea6ac376d49d0df64e57b36188ec09837391d834c48426686807892decfe46b26743f3c86b862c4961c050a82e8bd5a0622db56e5d15aedb3cfff5a92fe915a1d485489d4d167fb5c443c94e1fc307437b642ca22d6001cc7aded732353e5750b1185a9e8c893a30c47ecfbdfad10e47e0ad7d8edd950d9ea1c6526dcf6a42079823fa3c7034c84aabec7e917292fd050fe75cbc1593b5f1c5fe9de92842ace29ba45c80a66f66c62d45b8ff7bd33ac174ed4dbd38f42cefe56167c8fd3e4', 1454284800642, 1454284801503),
  (7, 2, 'destination', 'hanging', 8, x'8f246a65b6e4c74ef5ed37dfb7100e994fdea2fd449ec5df4ca35d381b943117e531630a298a1d320aa16be0cedcfaa6197733eca4084106917b5b68c09c7554b9a7404de8dba3632f2462903d44c6b8dcaa2202472e7beef48a0a237f3c7795dbccf9db2074513b02ab7cdf2e42de0ec763786ef2af92bb56abf13de1ad27f3b7afc5d8b1f11998b7855c230f324bac2a1c52f9657b90052d6c89f78667c665060df01f75f4d708a354635f9708093adfeed3fee92a148dabf573c08817da49f5c8fb99ae0673f4bd83763552cf01103e9bc8c9e0008ca73437506ff24d65e69c5639dc5c57ff1293f0f301863b4be56c2450f77abd40023e3b29d4b7b7b3178889f27a608c5b0289f5451742ba767695219afc4febc2ec80f12a0f9e464ddd3a3ae077d2d9b887e36b1973d23cfeb558dab56cb0ed538cc2332d2ce377fb8ae0ce380a9067d5e75a2dcc5b0b705edae1dffd4806d80a8f5a160eec584576118d17904251eb7ef73b21b869472d620070ea1afe886da0392610918a27ed82b70bb2b5ee937f80662fa11f45de9566ea5edc2dc37234c2dea00f6bb3a5d9050809f19f75f718299c4a91f9984cd07fce4b297bb28e5721cc531bcc1b7f5eda4bca333eb72d52c6493dd5e64f22ff082ef4cf45bbc830dedb7f8f6cf26aba653a7e9062ea7041b955a47a0ee6c42a7857508334197200923b974b519c0fb56f23858417e7a51844253a54ac89c0f6801e0f550d57b35416880e6776c520e8e09cbfc583ea228898923c89e7b6373695453d340766f355038fd50645e1d95c2d394e75b5948fde79fca9f1cb47fbb90e2a29004a3b590d3e994c3d4b313b3b0abf52a69a464e5806fdcb7a279bd1ac733d727768325340293eb33ad0da4d04f8b4689ce7cfa7d0b2e5ca9b09746ee4fb4554dcf0c384e9c2e8b4d8b3b136', 1454284800670, 1454284800670),
  (8, 2, 'destination', 'fifo', 9, x'8f246a65b6e4c74e1b0707ce9944a69e658794c85accc8a816e337cb60de21f3df388402e49218878c240140161c83246da1cc1c8bbf96c603b635f3a2b927753374c214b1227b2c79ed9c949f35b7be712d1cad82f68f972a81e1d959118a8f41e5a4f24f4b8f8f1665af60a9a808cc63276d84fac1925e3b82ab201eb12b1caf97375569d0e1e11f3ff6d74c1d6b6fd94892c4e48a5532e329d69f704c27cf5dd74d8418e815634889a99a8862e2aee9a5c01825814204cf3cc8d9ddf54f3b2e436d38a12123d7402e1885f56967a6592e9077b718ae9cd76dc11e8a40712b1a67899e80a37143f5d375ce32803630a2b86b757cd70cd5e090bb05389a96bfece83b4c7db50364922f6db170642dd9e7ff7e5bf02d2eb8447fcb1dc263a10699c1ce0aa59dc3729602d3218d948c930044b9e19050bd0326a5215cb8b55eea7bd9f87ec517e448b6e79178753dd735852b2165dcc09e2b615785f4547315cd8582cfe0666ca4b5ec5246b8a729b689dea589c8c563db8aa16cb8dbac53202b0fd4adc708c90fe59ff6d18d403115371f1551460634e430f98ecd162642812be6fdd7b04f0c18d7be7fa78d219ed3a90b6ee6c9c99886ebd30df356a01695f0e9008cc823e264ffa790ec3733368eebc1af6b5343f96ebf8a8fe92b2eb0bfff9fe5febe9bd592d3a1c002fffe6403d15ccb1844eb4543c8df3038fc7748fbef8d015a3a4a2e6f8aaa720e58234ab65df15d2695df3838122e3a3aebcc621ec2a257d5ee8e2298ab684b2b1b1781375a6035883cd54d029cadc0c800e970ce2587ad6f232653df94d8784571b37d7071ae0c959fd139a27e5d5fdd08e115aa98d48fcd8443ca5cbbde3fa02816f540db150ea94498dec9674d33dba72628335ebfdb68eef03fe2be0e0443343283b95bd338614b63b17cea61729d717e82f6873ea60942f1e34f4953667d', 1454284800675, 1454284800675),
  (9, 2, 'destination', 'keyed', 20, x'8f246a65b6e4c74e226a77d9119a067b86a484f6de708239d083ca8006271fd14125139c592e646710e471a5e5112cfe3a32f8a4c7f9c7080cd47c57ed57962aa1fb015b0d0b1d2ccd623946b0d1ab43c78cbdabf371394ede83321545cd0392aff437df093e641ad60f20585f1d0a8943509ceb0c250282d0be0eba9ec239422156d17d51234f7f2ac00a61b5aafd55a34853216c7490a2dc46c2f08ab976343f6e6821df83c69b337ab8aed1def2ccfbf323e67b6993b847e347839fc81a4d8a9355c14886f292768d1cd5784affa0552f34cebdbbc4b1fcbc79cfd9cc625b61cc0e17835a74971a952b7158ff5dd94aab7898516a3a7b7c5c6b9b71b391ab2d3c558ab43c440fd1c7b07d8d36e7c315fc6aa6013acb60726fcdd0576f1b6a7fb4fab9b0bb45d6cb85d46d27d0c127b8a064102e542ce6850558470b9a131bd2e55654060c64352b3715d91e5f93362f721df90142315b9d2d77cb5506ec4097a2003599f6f9a4f2dac434db4d819e9a109693037a411284a52535c63eb9865f2b6e410f51f2b1f59824629c1ed7b0d50c627d55324fb76ed08a4d650d734587509b2d33d84fe8a147190c8c75d8d4fcd8c9d74caf3621f8d2cc97ba8d8f728e4c01d1696ab66d4d63dc9555022f9aee76f8756aa4b184167f6e4ee01052e8934c608f18ff53d4b0a422c3df91dcaf07c0086875c6a5fe87d3bd11571a1242993c8ecb714c782a80309b85087539ee0afec82c8e4b65f37ee66302dff582e66ef241821939b215bc5f26ce32c6a0b6ae8a119b9683acebb2ba080cb3f223ca22d635f7da729431df25ddd606b6aa9291a2c721e6e7c5b37248e39af09808bc2bb0aa0782fb816e1698a00cac2594d8117c139bf5f9e5da6dc8d0b09d026dcbac119866079779fe7ae6f4b68eccd366b21c62c6c736b002af2b1ca61ff33e72430f2c7cb1533a73fe47c0a5c304318153ff1f22abf3b75830fbf29cbf46010bb04531daff87fcbbda8e1a52582e8a50dfd556838eaf36da1354', 1454284800679, 1454284801643),
  (10, 2, 'destination', 'paused', 15, x'8f246a65b6e4c74eaa611e814d1e4f0144dd8b24ad990c7531003c51389a71c0c4c3f7fbf63586e85992df0f392d25935c0f7bc0d8c3bb95a6bd81cac821f7454df9f291eee9b1926b62286502fb4b3f31efbb74b099f290305c0a2cbb7d95307bfd0ea14f5792cfbac6c3419f854d84871b39007427db03a2f3aaabd0ad9d98cd6c7b1c1727b73cc7fa07ea52242ad712c7270700300472338304b0d4aeea7ceebefb6f27473b2d2acf2c9ecffc6b75d8333da2c9d8e1e4d40a4d69658dc0f25ec5d82c798a48c3694c92a1f45952c2226bb4d946c16ebb0cc30681d003a9d42318dac0bdd242a618bc99c9b59e2571e9d10d732a139562dd6ec2b46f306bc35e9e12efefc8719be948e4055b064a8bc3d71c2bd4bdcaecd85a1e2111ad8fdb17f1d9a3218d47d051d91450b5d0bcb148c97da8ce0663ee434ea6809becaa8b11aafa779aca6a2906ffd093a84565adda57aa446d3ed2b6bcff2dbe40fd3e42190478980dddd1ced989e20ca6eb2b4bf5f2f32b6396865bc370c77718760c4e13f99a198e629efbde500d8889a79714dbe89ea73d5321e5c52bd44282325c9c66e0f9c0f08ed6f4a112fb5a7b8435c8301e7e75567d4acb66c6acb30515b4d8a49740d0b7b87b221f1ee0fca71241bf7f313ae8b858a3f2efef0836ce6e530ffed7a2b2e1f89bb5d5237e91517ba2f63553adb93459a5740c0a6a3dfa6e5dd6b1a0585ac3c844b795ae6cda0c1b480270c26377c4548080c9b1746faa288f6b387b6853aed09bc9fd7c78d985dc3a98eb8c3e40b59411409e85c6e87371e277d79d03ff918c7397ec1299fe55748321f05ac5e4b4ffb175429aed065e80ed1829f3d03af17465edf034b598c8d8bbb19825ed15caeb30e294300a66180b14958b4e6f586545dd1a633c13f0eafb2308270d6c5e6da8880b64de8e3c2e6cdecae589e1670843150320854a9bf7aa4766e120a48ceef77eb6242adaa7e39a2d4a8058c8e73c78f90bc46f0f7cabffd322477cf9de49b04b53f1ec472f21a0b8b4d1c0dc7b4344128feb88', 1454284800683, 1454284800706),
  (11, 2, 'destination', 'limited', 12, x'8f246a65b6e4c74e6204162a09a5e5312b2752de24d98c072bdf170bcfa583e0920dcfa738b9ec7c885a0a645a482503eded5f8e61f1d5a6ff6e8d235c14b6cc882ff2df06e04d6d1abd5d0eb8f7dc1e20483252320f09d2c928e1fcad5f22df4e324fc25f375e94b402a7766bc76e44753271317279dbf589dfa3b955e2da6a66d4141a7f8fe786b4065fd66c3036b0d2808968258a44ad8e7be30223211d83407558ffb3c1c415d7fdf60af318232093970d6e3d039b1872f58be3d90d16321fb1d5e384cd8091a7c403514bc0911600377b6c14c58040e79188d37593028e1ad54a5f33f6a349b2be164e0d1354668da0c214480265f60e4c18f624afdd1df9fd3b6ec87644d55621793f54675a774655f4b48b88e263477fb9a2fd53d824e5a84963b6d7c582ee6832d3154f51dd460661eb3340e8f34bf1e2f36d7e9d117cc7ba71edc2c49b446d019ed28020d60a0ac4bbc863aa3a7d36c13dcdee2c0ac3ac33eacb69e69418b25ee15825ee9c1c93197d6ba0d8d416435074eeaef07b7d9b1b1cc434d9cf41c85d434f7299f2ba37af97b699eb0ec4a7897334718a54a4c8152038b38f43040e8483a28aace64ee7f95cd933eef4fdad2d7a3c3f2b14d2c8ce875816b9c152fc47bd80939dd091a6126ba0aecd7aa67ab244c25b63245460c85ed41158ff053d4eed708a5fab9ea2e26ce71f13b7bab5e3cb9caee4aba728350c71430db6fa2e51d752cd0dcf1d7bca208c2483de3ced79d31da96298d2c3349eb75ac679c40f977fdb9f3fa89e9b24f30af453b21d44fef16bc79b128877fc9ae0874b386d14856e508df65834257b90f51082dc9a57d66e8e3d232ced041179b5776760306602245ac443dff465fe02725d7f4906f9b76406baf4509ef7f002ca8544cd25ef8723d5cc741676bc61ea8bae353d45ebdba43fc056be05a604231e1ae7afdca28e4d2c474a0df4', 1454284800689, 1454284800689),
  (12, 2, 'destination', 'disabled', 13, x'8f246a65b6e4c74ed88808a94e4f2d864551e33e59e38e9f3040215f1f3167413fbdb6bc2c5d26305627f4bcb790e5a6c7ea4e75dcd014a31de73f2e66a2a7de998ab7dc97b543163c23bc83b2a4f90929b4975011d36ced19d3c8a09c04ab4de174d0518e4bf3b32273e79d86e0eb625a5d915cdbeaa0161c7d2d9bbc4bee8d47e75218b7d40143c826782ccac6952a5d9a710f381b8de6846efe383cfd1396e258b5c6f24072db405f0fe9a53783a589150942c1e3fbff7b94208ba73c820b4736193293c450152a1396f9c0aa2c08c63104cba3cbe95a1b26d1996781267eb142be91223eaa16f287e19b410a2a9c3010eb538f75bc6d49a751c715b4077d38798316eedf768755f3e3339fe055cc79d96d45b1d3dd77aef4cbb33ca4f7f1bdf796150467b3131684db5a0f7c771154ef43ad44c2defcc0595fab2c4999ff782d5c5d9856fb66f979fe644fd8f58a4c8c7462d3edc19c3179eb764e996c40580c99d42a8bc3edacb1d108938df8a8a83019102f80c7168aa4f59b6ce8bfddd0fd8aac27b3f9b77eade80fa2c3286723a182224b4086c44e1f22630a0a31beb59fdd9779759977f311adbbbc5a42a8e39ba6af8d76710fabac9e65cb40db617af53930e0b5b8b646986aad5a91ecd7c43686ea3ce26918a1aa9dc6de70920ffb44c6c647020879f4f7635ba79714b31ddb7d87cf8b092867bba1a906392098e73605931eae1a1566376ac704ae5807a337214998cdc5cfcb80bb95971a884ee78249f49700d953c14bc19e8e022c99419944c7169828835efd90a9b0f5b02547047bcfe1237bf087979a4d076fe7262a614ed2777f3f2867a468ae22a71dc24849bbb4dc57980d1fe3adb10a7b400e5f589ab4989a333db211aa5da2a92474c6618d7d31c7f6397a3e39433e0f2e2e3212678607ec59402711f5ea86315412', 1454284800694, 1454284800694),
  (13, 2, 'destination', 'deleted', 18, null, 1454284800700, 1454284801259),
  (14, 2, 'alert-channel', 'hook', 16, x'8f246a65b6e4c74e7741c67f2e3314148542ffc066c13bf892b4d1ebcc441a410c65424f305cc35ca3bdc2c9ff9b4ee103e51c476ae60a2b95529653eb48b9a316eb321c111b1ed1b58185ac470bf3204b837b48658a356fca8ee7949a9b1e6c33d325021876f075211a609ebf72a067cfa9ac2b5ff765c9aa816df1b6ff20caf29240f59ce2e4758f64e7509162375fa7ffdcc362e49d2cdb204cf64d4309aa181d09c8ce7aa54c78235b6353b7b4ad8cd067abbc3ca82d6d4f600074e229efdc01792aef7cf05ed3ab4a8d501b14180420c9f02b2d2562b7e5d2a34b4089dea6b77db3', 1454284800716, 1454284800716),
  (15, 2, 'monitor', 'site', 17, x'8f246a65b6e4c74e4efaadba5c235ed413bf605686930eb4758a6b1bacb98b6dd2fa7b1ffa5958ccc99c597a034f757799672b55a04880fb40d887c43416be1147d11c768dd47515961419e01627fc0fd21132102e6e55c0d4bfc3d14d05dae848a9da90217426083b4b22e9389797819665de18777af8e261ad011ef97bf06db46455a5a666a74d118842cf4ab3fdc1121f6d98658b99bc5430d6b28e7e86722cc67c55ea3ce6e2090d215b48d886436099ba046f3788db5944c6b6163771c713cebba74ad67802430f6e6455d3b4ab7fb6e1dbf974fe9f74c361cd569755ea58159d7754aa0e35a6c53991921c1a7a463ad2c21e6ea6015db2ba83ded29ab1', 1454284800735, 1454284800735),
  (16, 2, 'key', 'key_01mancp3j9fet8ef59s6jbdhfp', 22, x'8f246a65b6e4c74e58f00186aa5f020537d389049b4ee96bb017105b2db6cc0eded50bf5b7f77876a1bfebe50227e6c30cd98e18ad2ec97c443d74275da88dd9ba605a0b3ab248be99d9d12bec7d5fe10cf326a037a5dfe367dd4856b4a46d304e3a41354c404a3b1a2a7f0ce41ca91b47525991c9c1e004b8a28e6842aedc2ba5b949858de1200d727d248ffe2693a57baea12e148eeff095bc3dcd18b778b7fd5cce8e0bc589bd38d643', 1454284802084, 1454284802084),
  (17, 2, 'key', 'key_01mancp3jhfet8ef5qgvdkmssr', 24, null, 1454284802095, 1454284802116),
  (18, 0, 'project', 'acme', 25, x'8f246a65b6e4c74efc75332654fb35e794ea6928216c2339a4dbc034423e2c4079b27863a352dafc1411dc49f7d23d078a2821c9de0386f9f70a3e15d576eb1b7579d3774a78', 1454284802122, 1454284802122),
  (19, 18, 'key', 'key_01mancp3kwfet8ef5w2gpfs5vd', 26, x'8f246a65b6e4c74e8e1b0e2c45104fb2a2885b27523b2465f048b7845e6b47385bc2f6a6d329c56904840e7e012a7c236cdb8691a5d540014034cfb4d90390b3faabbff52d3e577b28e672df21e9e4eb405b8456c26e0583053ba1d3493c73f671c4b8f1e5b57349028bd61721a860a3256176983bb6dfcea1c30006ab5936ff414ef308bccfe635a488261a3df421e62732dd4666d26ed0a1b2afbf9596f39643d6637579e6bf822249', 1454284802134, 1454284802134),
  (20, 18, 'source', 'stripe', 27, x'8f246a65b6e4c74e0cae9b50e76a8db0c2e98378bbff78e71b7fc546177adb164ee8099b883012916603334d11eb53608cabadb4336bba0f1b43f10e3fe717b7864ee5dbabe65245ec031afbeb4ddd3e252fc81e7100d094c493efbe2a74a68b03728764c02a2df00d2f9d76f556d850dc2e828999e1b2803d4c141d1883bf00f8e5f3b21b5edfc28fb8ff2662436c7faf82c4eecb22e8f5b2da9ca43ebedc726e6fcf250d4d9613108b8bd02897de7f1f81f747e44b882977b22d3d223432327ec9a3cc1fd3d71c47d5d86f3f5424ab1d296449d184f080b0ca5e8211e4977fbf4456fe3a636a0757ded1bc4d8046ae85dd8738ac69c7bd01d3d361d2ef35699c905cc3c3851abdb6d2e0d7ed73ee0179bafec2350df93cc32b1e4ffa67', 1454284802145, 1454284802145),
  (21, 2, 'listener', 'stripe', 28, x'8f246a65b6e4c74e8807f80f0e2c109e86f3d6dc16e03418fdc67a6ef6f9ecb4fee1d13f61ab7dba2bf4fd59f47548da5321367a81d87f56ccdf2158205dff53cdb2814ba229e5f8b3929a052708bf246ff27013cce832f6d97b27a1dbf325cf74f2ca', 1454284802159, 1454284802159),
  (22, 2, 'destination', 'latest', 30, x'8f246a65b6e4c74e08b5be30cb9367c42720924991d58125de596f48c8c1089aad5375a79c7786ffac831a92316c7630eccd6fc710294ac92f8978f94f43ec1e19a018ef6da67301b85af577f07a2b04f93c4053062fca000f9814c79c15b6dc9c5d534746686b6d1c856c2e66544b450aaef7317505d5dce9afac80467860f3c2b06644837b3d60a4f46ae85afd9127a0e8c8252d52c59d11806eddbe1459300000c829a01caf644a21909898e9bd5a17b6926eb4d10df354013797040c523778a0fcfa752a1612ce0af4c9e8ea9936a02085a4bae0a12e96682275998e93647d18461a2e4e17886979eed2330d586f11d3b6274c763ab2b708c3db27d797b9312e100447428f3d86c12d069a1d5bdda30635f9b6b990f93bb970652de99bbd468e9c606744eb4f39567fd30867b2593d712e5c5bb1009b3a136b95cb93897b313477e63af53485841a840f304efef1abb60a88079d731c7e8c7fb4d32f095637effdb33d5a19e6b3874f79f8be4c637bbd7d1067b12477856b3b80b9e26773b115c74bd18af88ebe7f1980a8ed44f090ab63af239c645bc1973b24b64945c9f3ecb66a9fa349d680d3ee54e4e13d36585880eebdeb07da169903ad1b80c155c34ffce2aaa2f2fd94b4ba9c3adeda375b28f4fd14cc03e176edff4b8153f2f10271386d7aa964620f99ddece20e800838f86185e2716d98989cb059aab83fbfb11a4f9931efa7eb0f16782bc92127c9d1afe43a97f0fdad735e314b01b4f60d4944e67379228fa43c50850f3e51f144017da6b9760000e38f20fbe0354510e10cfc486adb181e3f3b55d7ee235f1c009c80e962ab1d1f970becfbe10ca9a00872e810fd3672b63d63f9b52fee26e3ec0b3efdfea0edb0011f6a75dab56592702280691ae4bbb9932d1f12af817309b93ebcb6119a23d204f28ca75a4ef386a30d4ea982fee0dcaf8714f3ebd10d65f6b5f7e2f26b41fe1a2476078fb7be4ca36f80d9becb51cc0678d3627ad301393e59ce8832a26f3785a7ed47f3fb2ee880ff6ed17fd5958ec0f5a8e3aaeb8ee7681e9e24149d76e7fe8881385ddcbd0543dab1e63ad737967229b101f68a77354ebfccfac1792ef6a4e1fa41db544081a11167', 1454284802478, 1454284802478);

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
  (2, 'ev_01mancp28rfet8ees6g6dsdjz2', 2, 'stripe', 'received', 1454284800753, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 17, null, null, null, 0, 1, 1, null, null, null, 0),
  (3, 'ev_01mancp2cyfet8eet7xy792g4c', 2, 'stripe', 'received', 1454284800887, 'stripe', 'well.paid', 'evt_erased', 1, '2026-12-16.endive', 1454284800000, 'pi_3', 'cus_erased', null, 0, 'req_3', null, 'snapshot', null, 368, 17, null, null, null, 1, 0, 0, null, null, null, 0),
  (4, 'ev_01mancp2fkfet8eethjc504499', 2, 'stripe', 'received', 1454284800972, 'stripe', 'nobody.cares', 'evt_unmatched', 1, '2026-12-16.endive', 1454284800000, 'pi_4', 'cus_1', 'acct_1', 0, 'req_4', null, 'snapshot', null, 392, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (5, 'ev_01mancp2fzfet8eetwcyn00rmb', 2, 'stripe', 'received', 1454284800984, 'stripe', 'dead.paid', 'evt_discarded', 1, '2026-12-16.endive', 1454284800000, 'pi_5', 'cus_1', null, 0, 'req_5', null, 'snapshot', null, 366, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (6, 'ev_01mancp2mbfet8eevckpw5h710', 2, 'stripe', 'received', 1454284801124, 'stripe', 'dead.paid', 'evt_dead', 1, '2026-12-16.endive', 1454284800000, 'pi_6', 'cus_1', null, 0, 'req_6', null, 'snapshot', null, 361, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (7, 'ev_01mancp2mpfet8eevwjf0sc4sy', 2, 'stripe', 'received', 1454284801135, 'stripe', 'retrying.paid', 'evt_retrying', 1, '2026-12-16.endive', 1454284800000, 'pi_7', 'cus_1', null, 0, 'req_7', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (8, 'ev_01mancp2nafet8eewexvvvt5c8', 2, 'stripe', 'received', 1454284801155, 'stripe', 'hanging.paid', 'evt_hanging', 1, '2026-12-16.endive', 1454284800000, 'pi_8', 'cus_1', null, 0, 'req_8', null, 'snapshot', null, 367, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (9, 'ev_01mancp2npfet8eews0e1tmh70', 2, 'stripe', 'received', 1454284801167, 'stripe', 'paused.paid', 'evt_paused', 1, '2026-12-16.endive', 1454284800000, 'pi_9', 'cus_1', null, 0, 'req_9', null, 'snapshot', null, 365, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (10, 'ev_01mancp2pkfet8eexkt8b61c3n', 2, 'stripe', 'received', 1454284801196, 'stripe', 'limited.paid', 'evt_limited', 1, '2026-12-16.endive', 1454284800000, 'pi_10', 'cus_1', null, 0, 'req_10', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (11, 'ev_01mancp2prfet8eey34k6sfd0y', 2, 'stripe', 'received', 1454284801201, 'stripe', 'disabled.paid', 'evt_disabled', 1, '2026-12-16.endive', 1454284800000, 'pi_11', 'cus_1', null, 0, 'req_11', null, 'snapshot', null, 371, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (12, 'ev_01mancp2q5fet8eeyqc3dgsz9b', 2, 'stripe', 'received', 1454284801214, 'stripe', 'deleted.paid', 'evt_deleted', 1, '2026-12-16.endive', 1454284800000, 'pi_12', 'cus_1', null, 0, 'req_12', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (13, 'ev_01mancp2qjfet8eez6q3vefzjj', 2, 'stripe', 'received', 1454284801227, 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', 1, null, 1790000000123, 'acct_1', null, null, 0, null, null, 'thin', null, 280, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (14, 'ev_01mancp2spfet8eezm5mz6bjwc', 2, 'stripe', 'received', 1454284801295, 'stripe', 'fifo.paid', 'evt_fifo_1', 1, '2026-12-16.endive', 1454284800000, 'pi_14', 'cus_1', null, 0, 'req_14', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (15, 'ev_01mancp2t0fet8ef01v34jv75n', 2, 'stripe', 'received', 1454284801305, 'stripe', 'fifo.paid', 'evt_fifo_2', 1, '2026-12-16.endive', 1454284800000, 'pi_15', 'cus_1', null, 0, 'req_15', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (16, 'ev_01mancp2tnfet8ef0gdy9tgq3z', 2, 'stripe', 'received', 1454284801326, 'stripe', 'fifo.paid', 'evt_fifo_3', 1, '2026-12-16.endive', 1454284800000, 'pi_16', 'cus_1', null, 0, 'req_16', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (17, 'ev_01mancp30mfet8ef14j9m2vyce', 2, 'stripe', 'received', 1454284801517, 'stripe', 'keyed.updated', 'evt_keyed_new', 1, '2026-12-16.endive', 1454284810000, 'sub_1', 'cus_1', null, 0, 'req_17', null, 'snapshot', null, 372, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (18, 'ev_01mancp32tfet8ef1mq3m4p0wq', 2, 'stripe', 'received', 1454284801587, 'stripe', 'keyed.updated', 'evt_keyed_stale', 1, '2026-12-16.endive', 1454284800000, 'sub_1', 'cus_1', null, 0, 'req_18', null, 'snapshot', null, 374, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (19, 'ev_01mancp34rfet8ef22dp3ahx5k', 2, 'stripe', 'received', 1454284801649, 'stripe', 'keyed.updated', 'evt_keyed_2', 1, '2026-12-16.endive', 1454284830000, 'sub_1', 'cus_1', null, 0, 'req_19', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (20, 'ev_01mancp34wfet8ef2gn8166dbs', 2, 'stripe', 'received', 1454284801653, 'stripe', 'keyed.updated', 'evt_keyed_1', 1, '2026-12-16.endive', 1454284820000, 'sub_1', 'cus_1', null, 0, 'req_20', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (21, 'ev_01mancp354fet8ef376pj45k3q', 2, 'stripe', 'received', 1454284801661, 'stripe', 'keyed.updated', 'evt_keyed_late', 1, '2026-12-16.endive', 1454284805000, 'sub_1', 'cus_1', null, 0, 'req_21', null, 'snapshot', null, 373, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (22, 'ev_01mancp3adfet8ef3shxzdmd2q', 2, 'stripe', 'triggered', 1454284801830, 'stripe', 'balance.available', 'evt_gQFK57JV1ML7KAWxHbzwxvtQ', 0, '2026-12-16.endive', 1454284801000, null, null, null, 0, null, null, 'snapshot', null, 357, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (23, 'ev_01mancp3asfet8ef49c7fbe3eq', 2, 'stripe', 'published', 1454284801842, 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', 0, '2026-12-16.endive', 1454284801000, 'ord_1', null, null, 0, null, 'frozen', 'snapshot', null, 335, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (24, 'ev_01mancp3mgfet8ef600stvtz18', 18, 'stripe', 'received', 1454284802153, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 27, null, null, null, 0, 0, 0, null, null, null, 0),
  (25, 'ev_01mancp3v2fet8ef6b56tjhenj', 2, 'stripe', 'recovered', 1454284802363, 'stripe', 'well.paid', 'evt_recovered', 1, '2026-12-16.endive', 1454284202000, 'pi_23', 'cus_1', null, 0, 'req_23', null, 'snapshot', null, 368, 29, null, null, null, 0, 0, 0, null, null, null, 0),
  (26, 'ev_01mancp3yzfet8ef6ychq75azv', 2, 'stripe', 'received', 1454284802488, 'stripe', 'v1.customer.subscription.updated', 'evt_fetched', 1, null, 1790000000123, 'sub_2', null, null, 0, null, null, 'thin', null, 235, 31, null, null, null, 0, 0, 0, null, null, null, 0);

delete from "plain_bodies";

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  (2, 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01mancp3asfet8ef49c7fbe3eq', 1454284801842),
  (2, 'evt_dead', 'stripe', 'ev_01mancp2mbfet8eevckpw5h710', 1454284801124),
  (2, 'evt_deleted', 'stripe', 'ev_01mancp2q5fet8eeyqc3dgsz9b', 1454284801214),
  (2, 'evt_disabled', 'stripe', 'ev_01mancp2prfet8eey34k6sfd0y', 1454284801201),
  (2, 'evt_discarded', 'stripe', 'ev_01mancp2fzfet8eetwcyn00rmb', 1454284800984),
  (2, 'evt_erased', 'stripe', 'ev_01mancp2cyfet8eet7xy792g4c', 1454284800887),
  (2, 'evt_fetched', 'stripe', 'ev_01mancp3yzfet8ef6ychq75azv', 1454284802488),
  (2, 'evt_fifo_1', 'stripe', 'ev_01mancp2spfet8eezm5mz6bjwc', 1454284801295),
  (2, 'evt_fifo_2', 'stripe', 'ev_01mancp2t0fet8ef01v34jv75n', 1454284801305),
  (2, 'evt_fifo_3', 'stripe', 'ev_01mancp2tnfet8ef0gdy9tgq3z', 1454284801326),
  (2, 'evt_gQFK57JV1ML7KAWxHbzwxvtQ', 'stripe', 'ev_01mancp3adfet8ef3shxzdmd2q', 1454284801830),
  (2, 'evt_hanging', 'stripe', 'ev_01mancp2nafet8eewexvvvt5c8', 1454284801155),
  (2, 'evt_keyed_1', 'stripe', 'ev_01mancp34wfet8ef2gn8166dbs', 1454284801653),
  (2, 'evt_keyed_2', 'stripe', 'ev_01mancp34rfet8ef22dp3ahx5k', 1454284801649),
  (2, 'evt_keyed_late', 'stripe', 'ev_01mancp354fet8ef376pj45k3q', 1454284801661),
  (2, 'evt_keyed_new', 'stripe', 'ev_01mancp30mfet8ef14j9m2vyce', 1454284801517),
  (2, 'evt_keyed_stale', 'stripe', 'ev_01mancp32tfet8ef1mq3m4p0wq', 1454284801587),
  (2, 'evt_limited', 'stripe', 'ev_01mancp2pkfet8eexkt8b61c3n', 1454284801196),
  (2, 'evt_paused', 'stripe', 'ev_01mancp2npfet8eews0e1tmh70', 1454284801167),
  (2, 'evt_pruned', 'stripe', 'ev_01mancp1snfet8eerzs7ta8qv2', 1451606400270),
  (2, 'evt_recovered', 'stripe', 'ev_01mancp3v2fet8ef6b56tjhenj', 1454284802363),
  (2, 'evt_retrying', 'stripe', 'ev_01mancp2mpfet8eevwjf0sc4sy', 1454284801135),
  (2, 'evt_thin', 'stripe', 'ev_01mancp2qjfet8eez6q3vefzjj', 1454284801227),
  (2, 'evt_unmatched', 'stripe', 'ev_01mancp2fkfet8eethjc504499', 1454284800972),
  (2, 'evt_well', 'stripe', 'ev_01mancp28rfet8ees6g6dsdjz2', 1454284800753),
  (18, 'evt_well', 'stripe', 'ev_01mancp3mgfet8ef600stvtz18', 1454284802153);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  (1, 'dlv_01mancp28sfet8eesadnhbfjbf', 2, 2, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800753, 1454284800792, 4, null),
  (2, 'dlv_01mancp2cgf698r60jnj9c917e', 2, 2, 'well', 'delivered', null, 200, 1, 'dlv_01mancp28sfet8eesadnhbfjbf', 0, 1, 0, 1454284800871, 1454284800896, 4, null),
  (3, 'dlv_01mancp2czfet8eeta17p1jvqp', 2, 3, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800887, 1454284800901, 4, null),
  (4, 'dlv_01mancp2g0fet8eev1azwnk9r0', 2, 5, 'dead', 'discarded', 'server_error', 500, 1, null, 0, 1, 0, 1454284800984, 1454284801087, 5, null),
  (5, 'dlv_01mancp2mcfet8eevph7kdq4pc', 2, 6, 'dead', 'failed', 'server_error', 500, 1, null, 0, 1, 0, 1454284801124, 1454284801144, 5, null),
  (6, 'dlv_01mancp2mvfet8eew5wnfeexy6', 2, 7, 'retrying', 'pending', 'server_error', 500, 1, null, 0, 2, 0, 1454284801135, null, 6, null),
  (7, 'dlv_01mancp2nafet8eewp1awcnx3n', 2, 8, 'hanging', 'pending', null, null, 0, null, 0, 0, 0, 1454284801155, null, 7, null),
  (8, 'dlv_01mancp2nyfet8eex4h7k7mkw2', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801167, null, 10, null),
  (9, 'dlv_01mancp2nyfet8eexaqeycqwwb', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 1, 1454284801167, null, 10, null),
  (10, 'dlv_01mancp2pkfet8eexryrdzxcfx', 2, 10, 'limited', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801196, 1454284801252, 11, null),
  (11, 'dlv_01mancp2prfet8eeyew5f2vasa', 2, 11, 'disabled', 'failed', 'destination_disabled', null, 1, null, 0, 0, 0, 1454284801201, 1454284801241, 12, null),
  (12, 'dlv_01mancp2q5fet8eeyyfk32bjvx', 2, 12, 'deleted', 'discarded', null, null, 0, null, 0, 0, 0, 1454284801214, 1454284801280, 13, null),
  (13, 'dlv_01mancp2qjfet8eezdgec8198j', 2, 13, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801227, null, 10, null),
  (14, 'dlv_01mancp2spfet8eezwkk2rhta6', 2, 14, 'fifo', 'pending', 'server_error', 500, 1, null, 0, 1, 0, 1454284801295, null, 8, null),
  (15, 'dlv_01mancp2t1fet8ef0fwvewkkbg', 2, 15, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801305, null, 8, null),
  (16, 'dlv_01mancp2tpfet8ef0vgty77xsq', 2, 16, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801326, null, 8, null),
  (17, 'dlv_01mancp30mfet8ef1c9ygf4pve', 2, 17, 'keyed', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801517, 1454284801547, 9, null),
  (18, 'dlv_01mancp32tfet8ef1xp73yfn7h', 2, 18, 'keyed', 'skipped', null, null, 0, null, 1, 0, 0, 1454284801587, 1454284801594, 9, null),
  (19, 'dlv_01mancp34rfet8ef2f19pba8a7', 2, 19, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801649, null, 9, null),
  (20, 'dlv_01mancp34wfet8ef2zb4eeptwn', 2, 20, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801653, null, 9, null),
  (21, 'dlv_01mancp354fet8ef3b408wx6jt', 2, 21, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801661, null, 9, null),
  (22, 'dlv_01mancp3asfet8ef4h79j94vbz', 2, 23, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801842, 1454284801853, 4, null),
  (23, 'dlv_01mancp3fef698r62sxva5a4dq', 2, 10, 'limited', 'delivered', null, 200, 1, 'dlv_01mancp2pkfet8eexryrdzxcfx', 0, 1, 0, 1454284801989, 1454284802015, 11, null),
  (24, 'dlv_01mancp3v2fet8ef6g7c9f9p51', 2, 25, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802363, 1454284802367, 4, null),
  (25, 'dlv_01mancp3z0fet8ef73ahhs7ej1', 2, 26, 'latest', 'delivered', null, 200, 1, null, 0, 3, 0, 1454284802488, 1454284802523, 22, null);

delete from "plain_outputs";

delete from "plain_attempts";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "postponements", "postponed_for", "receipt", "lease_expires_at") values
  (6, 2, 6, 'ready', 1454288401481, null, 1, 1, 1454288401469, null, null, 1000, 0, 0, null, 5, null, 0, null, 1, 0, null, null, null),
  (7, 2, 7, 'ready', 1454284801155, 2, 0, 0, null, null, null, 1000, 0, 0, null, 6, 1454284801175, 0, null, 0, 0, null, null, null),
  (8, 2, 10, 'ready', 1454284801167, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (9, 2, 10, 'ready', 1454284801167, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (13, 2, 10, 'ready', 1454284801227, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (14, 2, 8, 'ready', 1454288401339, null, 1, 1, 1454288401337, '', 0, 1000, 0, 0, null, 9, null, 0, null, 1, 0, null, null, null),
  (15, 2, 8, 'waiting', 1454284801305, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (16, 2, 8, 'waiting', 1454284801326, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (19, 2, 9, 'ready', 1454284801649, null, 0, 0, null, 'sub_1', 1454284830000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (20, 2, 9, 'ready', 1454284801653, null, 0, 0, null, 'sub_1', 1454284820000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (21, 2, 9, 'ready', 1454284801661, null, 0, 0, null, 'sub_1', 1454284805000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null);

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', 9, 2, 1454284810000, 17, null),
  ('sub_2', 'stripe', 22, 2, 1798161763000, 26, 1454284802510);

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  (2, 2, 11, 1454284801252, 1),
  (3, 2, 11, 1454284802015, 1);

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/3', 2, '1454284802488'),
  ('api-version/3', 2, '2026-12-16.endive'),
  ('monitor/15', 2, '{"revision":17,"health":"up","since":"2016-02-01T00:00:00.742Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:00.742Z","durationMs":24,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', 2, '{"observed":{"until":1454284802295,"firstAt":1454284800753,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284802174,"at":1454284800753},"gap":null,"cursors":{"snapshot/self":1454284800753,"thin/self":1454284800753,"snapshot/acct_1":1454284800753},"reads":{"16832":3},"paidUntil":1454026718300,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285918425,"ranAt":1454284802425,"agreedAt":1454284802425,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}'),
  ('reads/latest/22', 2, '{"16832":1}'),
  ('reads/sync/3', 2, '{"16832":1}'),
  ('heard/20', 18, '1454284802153'),
  ('api-version/20', 18, '2026-12-16.endive');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('prune', 'a402ba2a-1199-4bdb-8508-4e8c5b852f68', 1798161777379),
  ('probe', 'a402ba2a-1199-4bdb-8508-4e8c5b852f68', 1798161777571),
  ('reconcile', 'a402ba2a-1199-4bdb-8508-4e8c5b852f68', 1798161779032),
  ('sync', 'a402ba2a-1199-4bdb-8508-4e8c5b852f68', 1798161779411),
  ('watch', 'a402ba2a-1199-4bdb-8508-4e8c5b852f68', 1798161779493);

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  (2, 1798161771364, 0, 0, null, null);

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
  (5, 2, 1454284801051, '[4,5]', '{"customers":["cus_1"],"eventTypes":["dead.paid"]}'),
  (6, 2, 1454284801481, '[6]', '{"customers":["cus_1"],"eventTypes":["retrying.paid"]}'),
  (8, 2, 1454284801346, '[14]', '{"customers":["cus_1"],"eventTypes":["fifo.paid"]}');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  (1, 'job_01mancp3f0f698r62bnacgwpys', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', 1, 1, 0, 1, null, null, 1454284801869, 1454284801989),
  (2, 'job_01mancp3nkf698r65a7vb0ba4w', 2, 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:02.182Z","dryRun":false}', null, 'done', 1, 1, 0, 0, '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', null, 1454284802186, 1454284802425),
  (3, 'job_01mancp41gf698r66bnjsm459j', 2, 'sync', '{"source":"stripe","object":"subscription","send":false,"force":false,"readBudget":4000,"hasRows":true}', null, 'done', 1, 1, 1, 0, '{"stage":"compared","rows":1,"listed":1,"agreeing":0,"differing":1,"missingInApp":0,"unknownToStripe":0,"toSend":1,"filtered":0,"sent":0,"resent":0,"reads":1,"fields":["status"],"apiVersion":"2026-12-16.endive","mismatch":null,"warnings":[],"differencesUntil":"2016-02-02T00:00:02.605Z","continuedBy":null,"checkpoint":{"step":4,"savedAt":1454284802605,"sourceId":3,"destinationId":null,"livemode":false,"comparison":{"seq":3,"id":"job_01mancp41gf698r66bnjsm459j"},"passes":[{"task":"sendEach","standing":"live","onlyUnlisted":false}],"after":[],"distinctRows":1,"rowsWithoutId":0,"pages":1,"lookUps":0,"notLookedUp":0,"endedAndMissing":0,"fieldCounts":[{"field":"status","compared":1,"filled":1,"differing":1}],"planned":{"ended":{"listed":0,"unlisted":0},"lapsed":{"listed":0,"unlisted":0},"live":{"listed":1,"unlisted":0}},"outage":null}}', null, 1454284802534, 1454284802605),
  (4, 'job_01mancp434f698r66wyhvqbn2b', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'cancelled', 1, 0, 0, 0, null, null, 1454284802619, 1454284802626),
  (5, 'job_01mancp43gf698r67k6xga3nn1', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'running', 1, 0, 0, 0, null, null, 1454284802630, null);

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  (5, 'well', 0, 2, '[2]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  (2, 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01mancp3hnfet8ef4v0vybrhjc', x'b25e4329a9b0bde61164c4535786890b11fbf6f13c6b72069d491f13ffb84609668df681caec8881f0ccb6cec3ab2f0f6733f2db4830730489e4eeb3b7bc58e6587330f85fb1f618987126c580991a785e4ea78b2c04001ac06e37d199fe053900f8b9034124e2bc3a799651d02ba1833a3776e6414f62239b6a4e9d5445719c03ae1bd5f70ce47fc1960ae88f324c839041c4554f6461c7a3d4d617f2efa72c096cad3b19be6642edce9981c7e5e13d0fe46d8410e7b11afbac13fc77016755b3c06ed96320a9436244c93387ec5e80743f837f286ef64a80376fb2b63d58c90f566403ed6826ab1d530950ac9ffcea02f973298668910e8aadc1badeb78a42ab857cbbc783722552745b66986f2ac8b0eaacebaaf4b45e69833e5f3a2e07b1d09dcf72ccc54eda40b788d0a950a99af75192745e05e4989406669ac715c1b2d123ee29', 1454284862063, 1454371202063);

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  (2, 3600000, 'all', '', 1451606400000, '{"events":1}'),
  (2, 3600000, 'source', 'stripe', 1451606400000, '{"events":1}'),
  (2, 3600000, 'eventType', 'payment_intent.succeeded', 1451606400000, '{"events":1}'),
  (2, 60000, 'all', '', 1454284920000, '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":82,"deliveryMsSum":240,"backlog":11,"backlogAgeMs":121531,"handlerMs":{"0":1,"4":3,"7":1,"8":1,"11":1,"12":1,"13":1,"14":2,"15":2},"deliveryMs":{"8":1,"14":1,"16":1,"19":2,"20":1,"21":1,"22":1,"24":1}}'),
  (2, 60000, 'destination', 'retrying', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":12,"backlog":1,"backlogAgeMs":121531,"handlerMs":{"15":1}}'),
  (2, 60000, 'destination', 'hanging', 1454284920000, '{"backlog":1,"backlogAgeMs":121511}'),
  (2, 60000, 'destination', 'fifo', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"backlog":3,"backlogAgeMs":121371,"handlerMs":{"4":1}}'),
  (2, 60000, 'destination', 'keyed', 1454284920000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":30,"backlog":3,"backlogAgeMs":121017,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  (2, 60000, 'destination', 'paused', 1454284920000, '{"backlog":3,"backlogAgeMs":121499}'),
  (2, 60000, 'source', 'stripe', 1454284920000, '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":82,"deliveryMsSum":240,"handlerMs":{"0":1,"4":3,"7":1,"8":1,"11":1,"12":1,"13":1,"14":2,"15":2},"deliveryMs":{"8":1,"14":1,"16":1,"19":2,"20":1,"21":1,"22":1,"24":1}}'),
  (2, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":26,"deliveryMsSum":82,"handlerMs":{"0":1,"11":1,"13":1,"14":1},"deliveryMs":{"8":1,"16":1,"19":1,"22":1}}'),
  (2, 60000, 'destination', 'well', 1454284920000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":30,"deliveryMsSum":93,"handlerMs":{"0":1,"8":1,"11":1,"13":1,"14":1},"deliveryMs":{"8":1,"14":1,"16":1,"19":1,"22":1}}'),
  (2, 60000, 'eventType', 'nobody.cares', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'dead.paid', 1454284920000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":20,"handlerMs":{"12":1,"15":1}}'),
  (2, 60000, 'destination', 'dead', 1454284920000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":20,"handlerMs":{"12":1,"15":1}}'),
  (2, 60000, 'eventType', 'retrying.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":12,"handlerMs":{"15":1}}'),
  (2, 60000, 'eventType', 'hanging.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'paused.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'limited.paid', 1454284920000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":13,"deliveryMsSum":82,"handlerMs":{"4":1,"14":1},"deliveryMs":{"19":1,"24":1}}'),
  (2, 60000, 'eventType', 'disabled.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'deleted.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'v2.core.account[requirements].updated', 1454284920000, '{"events":1}'),
  (2, 60000, 'destination', 'disabled', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'destination', 'limited', 1454284920000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":13,"deliveryMsSum":82,"handlerMs":{"4":1,"14":1},"deliveryMs":{"19":1,"24":1}}'),
  (2, 60000, 'eventType', 'fifo.paid', 1454284920000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"handlerMs":{"4":1}}'),
  (2, 60000, 'eventType', 'keyed.updated', 1454284920000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":30,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  (2, 60000, 'eventType', 'balance.available', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'well.published', 1454284920000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":11,"handlerMs":{"8":1},"deliveryMs":{"14":1}}'),
  (18, 60000, 'all', '', 1454284920000, '{"events":1}'),
  (18, 60000, 'source', 'stripe', 1454284920000, '{"events":1}'),
  (18, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'v1.customer.subscription.updated', 1454284920000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":35,"handlerMs":{"7":1},"deliveryMs":{"21":1}}'),
  (2, 60000, 'destination', 'latest', 1454284920000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":35,"handlerMs":{"7":1},"deliveryMs":{"21":1}}'),
  (2, 3600000, 'all', '', 1454284800000, '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":82,"deliveryMsSum":240,"backlog":11,"backlogAgeMs":361610,"handlerMs":{"0":1,"4":3,"7":1,"8":1,"11":1,"12":1,"13":1,"14":2,"15":2},"deliveryMs":{"8":1,"14":1,"16":1,"19":2,"20":1,"21":1,"22":1,"24":1}}'),
  (2, 3600000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":12,"backlog":1,"backlogAgeMs":361610,"handlerMs":{"15":1}}'),
  (2, 3600000, 'destination', 'hanging', 1454284800000, '{"backlog":1,"backlogAgeMs":361590}'),
  (2, 3600000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"backlog":3,"backlogAgeMs":361450,"handlerMs":{"4":1}}'),
  (2, 3600000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":30,"backlog":3,"backlogAgeMs":361096,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  (2, 3600000, 'destination', 'paused', 1454284800000, '{"backlog":3,"backlogAgeMs":361578}'),
  (2, 3600000, 'source', 'stripe', 1454284800000, '{"events":24,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":14,"failedAttempts":5,"firstAttempts":14,"firstAttemptSuccesses":9,"delivered":9,"failed":3,"handlerMsSum":82,"deliveryMsSum":240,"handlerMs":{"0":1,"4":3,"7":1,"8":1,"11":1,"12":1,"13":1,"14":2,"15":2},"deliveryMs":{"8":1,"14":1,"16":1,"19":2,"20":1,"21":1,"22":1,"24":1}}'),
  (2, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":26,"deliveryMsSum":82,"handlerMs":{"0":1,"11":1,"13":1,"14":1},"deliveryMs":{"8":1,"16":1,"19":1,"22":1}}'),
  (2, 3600000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":30,"deliveryMsSum":93,"handlerMs":{"0":1,"8":1,"11":1,"13":1,"14":1},"deliveryMs":{"8":1,"14":1,"16":1,"19":1,"22":1}}'),
  (2, 3600000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":20,"handlerMs":{"12":1,"15":1}}'),
  (2, 3600000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":20,"handlerMs":{"12":1,"15":1}}'),
  (2, 3600000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":12,"handlerMs":{"15":1}}'),
  (2, 3600000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":13,"deliveryMsSum":82,"handlerMs":{"4":1,"14":1},"deliveryMs":{"19":1,"24":1}}'),
  (2, 3600000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 3600000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":13,"deliveryMsSum":82,"handlerMs":{"4":1,"14":1},"deliveryMs":{"19":1,"24":1}}'),
  (2, 3600000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"handlerMs":{"4":1}}'),
  (2, 3600000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":2,"deliveryMsSum":30,"handlerMs":{"4":1},"deliveryMs":{"20":1}}'),
  (2, 3600000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":11,"handlerMs":{"8":1},"deliveryMs":{"14":1}}'),
  (18, 3600000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 3600000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'v1.customer.subscription.updated', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":35,"handlerMs":{"7":1},"deliveryMs":{"21":1}}'),
  (2, 3600000, 'destination', 'latest', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":35,"handlerMs":{"7":1},"deliveryMs":{"21":1}}'),
  (2, 60000, 'all', '', 1454285040000, '{"backlog":11,"backlogAgeMs":241595}'),
  (2, 60000, 'destination', 'retrying', 1454285040000, '{"backlog":1,"backlogAgeMs":241595}'),
  (2, 60000, 'destination', 'hanging', 1454285040000, '{"backlog":1,"backlogAgeMs":241575}'),
  (2, 60000, 'destination', 'fifo', 1454285040000, '{"backlog":3,"backlogAgeMs":241435}'),
  (2, 60000, 'destination', 'keyed', 1454285040000, '{"backlog":3,"backlogAgeMs":241081}'),
  (2, 60000, 'destination', 'paused', 1454285040000, '{"backlog":3,"backlogAgeMs":241563}'),
  (2, 60000, 'all', '', 1454285160000, '{"backlog":11,"backlogAgeMs":361610}'),
  (2, 60000, 'destination', 'retrying', 1454285160000, '{"backlog":1,"backlogAgeMs":361610}'),
  (2, 60000, 'destination', 'hanging', 1454285160000, '{"backlog":1,"backlogAgeMs":361590}'),
  (2, 60000, 'destination', 'fifo', 1454285160000, '{"backlog":3,"backlogAgeMs":361450}'),
  (2, 60000, 'destination', 'keyed', 1454285160000, '{"backlog":3,"backlogAgeMs":361096}'),
  (2, 60000, 'destination', 'paused', 1454285160000, '{"backlog":3,"backlogAgeMs":361578}');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  (1, 'inc_01mancp469f698r688hnyz35h9', 2, 'dead_letters', 'dead', 'destination', 0, '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', 1454284801144, 1454284922672, null, null, null),
  (2, 'inc_01mancp46af698r68r61defv4h', 2, 'dead_letters', 'disabled', 'destination', 0, '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', 1454284801241, 1454284922672, null, null, null),
  (3, 'inc_01mancp46af698r69dyqsreyzr', 2, 'source_silent', 'stripe', 'source', 0, '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', 1454284802488, 1454284922672, 1454285042733, 1454285162747, null),
  (4, 'inc_01mancp46af698r69zzgdy4x6b', 2, 'destination_failing', 'dead', 'destination', 0, 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', 1454284801051, 1454284922672, null, null, null),
  (5, 'inc_01mancp46af698r6a8dnvfartq', 2, 'backlog', 'fifo', 'destination', 0, '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', 1454284801305, 1454284922672, null, null, null);

delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  (1, 2, 14, '{"id":"alert_01mancp469f698r68khwh2c6pp","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp469f698r688hnyz35h9","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.144Z","openedAt":"2016-02-01T00:02:02.672Z","resolvedAt":null,"summary":"\"dead\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', 0, null, 1454284922672, 1454284922672),
  (2, 2, 14, '{"id":"alert_01mancp46af698r696n0p6ykrb","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp46af698r68r61defv4h","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.241Z","openedAt":"2016-02-01T00:02:02.672Z","resolvedAt":null,"summary":"\"disabled\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', 0, null, 1454284922672, 1454284922672),
  (3, 2, 14, '{"id":"alert_01mancp46af698r69kg7mxzhtg","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp46af698r69dyqsreyzr","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:02.488Z","openedAt":"2016-02-01T00:02:02.672Z","resolvedAt":null,"summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454284922672, 1454284922672),
  (4, 2, 14, '{"id":"alert_01mancp46af698r6a5trntcg0q","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp46af698r69zzgdy4x6b","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.051Z","openedAt":"2016-02-01T00:02:02.672Z","resolvedAt":null,"summary":"Every attempt to \"dead\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', 0, null, 1454284922672, 1454284922672),
  (5, 2, 14, '{"id":"alert_01mancp46bf698r6akghewmewh","type":"incident.opened","project":"default","incident":{"id":"inc_01mancp46af698r6a8dnvfartq","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.305Z","openedAt":"2016-02-01T00:02:02.672Z","resolvedAt":null,"summary":"\"fifo\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \"concurrency\" or \"rateLimit\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \"deliver\" is running."}}', 0, null, 1454284922672, 1454284922672),
  (6, 2, 14, '{"id":"alert_01mancp47ef698r6b1hzakwprm","type":"incident.resolved","project":"default","incident":{"id":"inc_01mancp46af698r69dyqsreyzr","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:02.488Z","openedAt":"2016-02-01T00:02:02.672Z","resolvedAt":"2016-02-01T00:06:02.747Z","summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454285162747, 1454285162747);

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  (1, 2, 15, 1454284800742, '{"at":"2016-02-01T00:00:00.742Z","durationMs":24,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  (1, 'rej_01mancp3j7fet8ef544sh7hs9b', 2, 1454284802080, 'stripe', 'stripe', 400, 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', null, 0);

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  (1, 'aud_01mancp1nyfk68sn69pxw83dqj', 2, 1451606400146, 'startup', 'source.create', 'stripe', null, null),
  (2, 'aud_01mancp1s1fk68sn6km3e3txz2', 2, 1451606400247, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', null),
  (3, 'aud_01mancp24kf698r5xaz0y7cce7', 2, 1454284800608, 'HOOKLEDGER_API_KEY', 'destination.create', 'well', null, null),
  (4, 'aud_01mancp24zf698r5xq835vp0vt', 2, 1454284800629, 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', null, null),
  (5, 'aud_01mancp25zf698r5xz258kavrr', 2, 1454284800642, 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', null, null),
  (6, 'aud_01mancp266f698r5y1adjmbx8s', 2, 1454284800670, 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', null, null),
  (7, 'aud_01mancp26bf698r5ycheekswam', 2, 1454284800675, 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', null, null),
  (8, 'aud_01mancp26ff698r5ynj77qtnr9', 2, 1454284800679, 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', null, null),
  (9, 'aud_01mancp26kf698r5yw49jaeejs', 2, 1454284800683, 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', null, null),
  (10, 'aud_01mancp26sf698r5z54w3q4fwe', 2, 1454284800689, 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', null, null),
  (11, 'aud_01mancp26yf698r5z9gvas5etd', 2, 1454284800694, 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', null, null),
  (12, 'aud_01mancp274f698r5zqwqgaj7rw', 2, 1454284800700, 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', null, null),
  (13, 'aud_01mancp27bf698r5zrqzc8wn6a', 2, 1454284800706, 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', null),
  (14, 'aud_01mancp27mf698r600pakh04k1', 2, 1454284800716, 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', null, null),
  (15, 'aud_01mancp288f698r60et8fkwfjm', 2, 1454284800735, 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', null, null),
  (16, 'aud_01mancp2cqf698r60ycrmmhvkx', 2, 1454284800880, 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01mancp28sfet8eesadnhbfjbf', 'dlv_01mancp2cgf698r60jnj9c917e', null),
  (17, 'aud_01mancp2ezf698r617w8xn4n0s', 2, 1454284800946, 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', null, null),
  (18, 'aud_01mancp2m0f698r61da7tvdcwk', 2, 1454284801113, 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01mancp2g0fet8eev1azwnk9r0', null, null),
  (19, 'aud_01mancp2rkf698r61m4ag9naqa', 2, 1454284801259, 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', null, null),
  (20, 'aud_01mancp30bf698r61ryyy7hxef', 2, 1454284801503, 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', null),
  (21, 'aud_01mancp34mf698r622w0frdbde', 2, 1454284801643, 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', null),
  (22, 'aud_01mancp3f2f698r62jagebxb6j', 2, 1454284801978, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mancp3f0f698r62bnacgwpys', '1 matched', null),
  (23, 'aud_01mancp3hxf698r634mhcm7mbt', 2, 1454284802068, 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', null),
  (24, 'aud_01mancp3jcf698r63erg79pvjm', 2, 1454284802084, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mancp3j9fet8ef59s6jbdhfp', 'read', null),
  (25, 'aud_01mancp3jvf698r63mb89zjdfr', 2, 1454284802095, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mancp3jhfet8ef5qgvdkmssr', 'admin', null),
  (26, 'aud_01mancp3kbf698r63tz71h1zwf', 2, 1454284802116, 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01mancp3jhfet8ef5qgvdkmssr', null, null),
  (27, 'aud_01mancp3kkf698r6420q5d0gqk', 2, 1454284802122, 'HOOKLEDGER_API_KEY', 'project.create', 'acme', null, null),
  (28, 'aud_01mancp3kzf698r64frvbshrwa', 18, 1454284802134, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mancp3kwfet8ef5w2gpfs5vd', 'admin', null),
  (29, 'aud_01mancp3maf698r64h198jdrjq', 18, 1454284802145, 'key_01mancp3kwfet8ef5w2gpfs5vd', 'source.create', 'stripe', null, null),
  (30, 'aud_01mancp3mtf698r64rfwg4441k', 2, 1454284802163, 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', null, null),
  (31, 'aud_01mancp3n8f698r651sxkzp4a0', 2, 1454284802174, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', null),
  (32, 'aud_01mancp3nnf698r65hs3g1fm9x', 2, 1454284802189, 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01mancp3nkf698r65a7vb0ba4w', 'stripe', null),
  (33, 'aud_01mancp3ypf698r65wwmavt78x', 2, 1454284802478, 'HOOKLEDGER_API_KEY', 'destination.create', 'latest', null, null),
  (34, 'aud_01mancp3ywf698r662qzr3j2nd', 2, 1454284802483, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'answerAfter', null),
  (35, 'aud_01mancp41jf698r66qgj6e09m3', 2, 1454284802571, 'HOOKLEDGER_API_KEY', 'job.sync', 'job_01mancp41gf698r66bnjsm459j', 'subscriptions of stripe, only compared', null),
  (36, 'aud_01mancp435f698r6765gtm2fmg', 2, 1454284802622, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mancp434f698r66wyhvqbn2b', '1 matched', null),
  (37, 'aud_01mancp43af698r67d6ckys8yp', 2, 1454284802627, 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01mancp434f698r66wyhvqbn2b', '0 of 1 done', null),
  (38, 'aud_01mancp43jf698r67zb0cyn8z9', 2, 1454284802634, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mancp43gf698r67k6xga3nn1', '1 matched', null),
  (39, 'aud_01mancp44af698r68669rezqnb', 2, 1454284802658, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null),
  (40, 'aud_01mancp46ef698r6asjz9q575s', 2, 1454284922726, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  (2, 2, x'010000714098923440f31528d548ae7fdb2e4f958fdfa52a5bf052021c7f53334fa96059ecd009f488240a506743e0d1fa2544710d20398916be5bdb159e76d3082c7af8c75e6701aa625fc91caeb37ff9ebe8ecfe2d97c5c715194d7996b5cf7962059816ede84e35356f31c085e22ed00651a8c06b0f5a50a0ebe7c186d64dbaa60db887350d527d3c2f35efeeaee2c88ce61a26a30628594b14417441730f4bcc547520d067db04'),
  (4, 2, x'0100005ce5f7c1f1325e949eb8f475c1c3add1a2d1a1c34ff2fc01d19862654900fc4c479dc8329dcf3b6ff83f46b65172c207b26864d7f1ef141ba20a512cc02cb57efda94da34dafb1f3d332eb05526b247bb56b979ef075732e8f5644763a037594d358140025b3de4d2b015edadce26849057f30a52a1070429599436b1359a4fe9e0a8297599c812b1e26431da993631f1dde04cb89fa5ca5862843c42b8b4a34'),
  (5, 2, x'0100001d66e98d639920183ef216909daf427f7aa51ac4f0e1e891f531fd9fea35c5ce1686023cd2bf2c7bb3f1d79fb2afa77e1206c8fbf77e96bb5084937a3aec9eb84888547a8d6f676208d1f3ffac258396d670e44c3b564215f808afe7c64200df844f8c2289e1f6e27fb6c4f9f9440789cbd4ab99078b5b1e9bad048bfc9b80aa3e83eae8ba309b717e28dea0'),
  (6, 2, x'0100002ccb47549b487b9a05f3230cceb8ffba3c2465c1cdaac289117e8157332ba545bac9f943e10bafe34273a9a91f685df9cedd41ccd962c3a7e0e175e43d53faa96f1eb2bfeab2ebb2c07a7fd31bba5f79dc749b33f553c94fdbe1260570fd358207967daac2a534aca3aa7be90c730b451d5f6641f77107ae677200c14d5daf7cf05bef27de169aa50460'),
  (7, 2, x'010000c5a56c43062d06505a55feb2fd7b2746280eeeac45126da6a5aa9b39b373a87ce6509b90e62d144ca4d92eced64d383d813a67836d7d7acf5f851ba6af860187ac0cc42554d99e52ad8bc3278ec113fb68a51cf65331767c42b22ab0c4e7dbb9e1c5b85aec0d1ba00b1938891b7d6c9050b3846168df12f91b260baf607e3090d3e9f4ad7736bf752e5602e5ae'),
  (8, 2, x'0100006c3685de21c284dc7f94a01d4dfcd428c758f1a739cca21a0d0ba7889cf57a661efea952c833267950a74c56670e8e298b681d41e080822fff21e7a2ac3effbd3dd120a7da6c782fcceb75c7eb459b174b1d4f4675990143c300ef3ef075e80178b37850a10d368319f47ea60d58a3bb5057fc2b012bfcdfb5c78fadfd091c8f03ee446cf3ead975aee221d9'),
  (9, 2, x'010000326cdfc971f39b0ca81403b47427f58c2d1148976485ac94d20dc31a57e99a7b5496bf644025daca402ec036fac86a9618b8cf4ed2a6027365b554ad2059516496b90910790123a7993b85545807bc6b2a25c6526c828a7b184757143be65380deec77a8ba5409cc172d0b4f7b1c8570289c6f4ef0c5f322854c00f62903858c0507f768eca67a1922'),
  (10, 2, x'01000021aa5fb5fc9f3e46ddfb2bc1a7fdcdb7ae3e2fdea3379835f8e45019e1d7c776a3c38bb9eff9ef9ed380a9ea2a5396f565e529194ed60dd58cbc2f453fc91732450460892ea51859381b2d47e098a03b26ff5f4208f0b456cd80bfc21e1bc570edfd9eabd1b585be45d3c5af0f9ea9f29669542bbfbed6f63cf01a6672d93ebf384994ccc4ce3e407f5b7f460a'),
  (11, 2, x'010000819afd5b95e83a7320c212415a8d71781c3bdd16810f44caa37083a9b90fde1506878e6a1f49e521e499f4b5fa101c256a23b034176b15fb22d7594d8385fa84e177c32c63a2b7e2f064265cf5360b71100ce086ecd4f672aecfe50b280d2e345a5b6e0a721e738a6b09a9b98d12b3a3f275194513c5f7e378cbf110cb1fea7bd2ae7a64d3e462903c'),
  (12, 2, x'0100009c17df90ee719a6245ae5ab498179147575cf1acd706a7723f0afa52a5e2bab2ef0dff1536be95082e9acedb55b1e090c2d951d1f98bf7e0afe9b755ff4b2bfc0d2776b5a716cc13b7bcbeeddd047ff8868d0b98cf6a8558b5b6e948a5cacd2bac49adf192acf2d78b5eca8752b97a64f509af749a805b1555f63a0f22c36a3aab7485880881e567c8dfd9c4'),
  (13, 2, x'0100001f4b283b7a8c0e3d64a61cacf0a39c34e2faa4d18ddaa82f6e6939328a7a1b9f24aa71928f0add6fdb85c66bbe89b7aa9300691bea7892a942e5e5462b412c2f865443166745780b21c833479dc81cb309a5bc7ca2bb9bfadc888f5e2d4a46c2c1da3ead93c87be9500a7f5e5c6632aeb296b122d178d0e6b7865ddbaaa3ab1183cae600e1a01b47522d2390d8ca7c7ce7c0bb42142952ca026187dfd0af4a711b9c8b9a1b3ae5be347af677b2da8ecf43afcaa9dbb1037e'),
  (14, 2, x'010000dc644447d6c079664f95126cf47585fd60cccc673e70ea7845693a3ad47e6bdb09ab8e27353728e41098da615258b8a47e0e5f93fd412a7ec4d9021bcb7ba588b7f5324d2092105e6da755e59fc92c6f64ff234fea269c2988b7d22df80d9d48538a33c016801c4e409de2dd12669d28ee79df35fbdea0aac8eb90e77aed39891c98f3d57b9e9eac4731e5d520'),
  (15, 2, x'010000fe4fb1fa3670767d30fd6221636c15461e32fa5e22e85f8eac38d41b06c58293927f907da93d875741e3214c4c9f728020ae1b98f9e74818362d98d230b0b3f233aea30b76aa23bfc0459c04c5e5ac548349b44fa7639b473838225dd826abb306a20c25814871f63f31e9b5bc133c60cdd41efa893ea6130364d0ec970c651e5badfa8bdc50b1b04b8c2819ba'),
  (16, 2, x'0100000635302aa6c9c40f31092c4f782521af4645115f8adbddf0a13e390cb8a533494f94cecdbe2fc11949bbb2c33b157b8f053cfe18c6f172a5e48bff4a6736967a4aea97a0636a2f962a62b3e6de9394e0b8d0bfd07b4fe7533e5fa7545dce3482c5af87515579de4583cd2ff5c5de87685d34bdc5b35326c67e86f2d2b4d102ee01a0165dc453eebfaebfdc31b0'),
  (17, 2, x'01000031912b2ec81d2899a43221c32b95c95d99b2fa4c2402392afdb3993f4e30ad5b66ff7353b27a6a511c8f07280f43517e73644d403bf328eff4587e748a4aea7f0978b92968f5fd3d10ea0b55041a2c895c732a301f7f7ca2b69f9b7649608dc0d9b5486c63c63389d57be777c691e1e75bc7fba65f54b208a7331cdcc9b80f89e2bb253294f0db83e037bcc9e20f3ef096'),
  (18, 2, x'0100004d24d2025c8c21436003f6dd89d161233f8c69e77d34b70615a4508ff410d9bb3d5afaa427ff13733f7058c3dc8edadd7c30f9bdcdb0a8a572eadad420c2f7de8ac23e37181399e82553d92ead01d20b81ac7a6080ae09ef4e4d030828deeb68c46bae3610d665a3253de4971a21e233426f4d68e9d37d82907d1aa4f9d73a6b6bc2431cebda4df58a3ac546f90a60d8a6'),
  (19, 2, x'0100001b1444b449e0819ba2f2c875b7d203701c2558628ee6847871148b69064ef4713fcecbdce747703f20a70d106f48f1a220be34e2ebd8b87e374936f2869fdf7cd21096ee148227133e056239613a647054892cf799d01b6d8f9e6ec2ed55742311b9637611d6d2c2ff694544c3110234e10e5dece1f1f81c3ccc06560ddc5ec67f6a091b81e24f7857a2b4c599d383'),
  (20, 2, x'010000255333198ebdffa37d07463b50b0164fba091c6305e00d6e31d5572580c07ab62483a854cbe7f6dc302a9e6188781caafbed04ac1a973adc282184075b0104c54122838a504febf58eb85aa44e74253aeb309833b7dd31b53db90754e3c9418d1ccbd771da657923a996a774ae23d818e7a404eea3dd2be39d75da7ad19a83479141c289e42fd3bcfb4847854b4a4b'),
  (21, 2, x'010000bbe65f483d485464561045da38dc9a471c209209d1db7bc1060bd3f20b6834f84cb5c88764bae9c3819ca08d10e9b410f4568d45031c7c686a2e0eac4c70bfed4e33dc0c5eefb2c6296b5762fb571940e6c91b61d703b946c92b25d5a175c02c6e9906153f854a64b54d0fa5de02b18e3d5311ecd38d5747cbf03b30999fed8f0e61e77d4c43cde1ce5630fbdeea4d31044b0f'),
  (22, 2, x'010000ad26eb65855fe6125de16b60046f5c4adc9a3ccf3690af88d54c1d7a19c0ba32e26fbc88dc67d27da513d692b1aeeaf6c601fe5ee34141437b385a1703c982a2fef9cd9213855648faac65cd81188f3f8068ddd0e08dc7a94f94697061e313b923a0fbc6c0e1ff294c1f6e0a5a92b2d684215ff777'),
  (23, 2, x'0100008cda35733c64f720424a2d6da811faab9fde08a5fed35efd3868800e372414bf7734a7c8d45a0e41c5c577b4d30037da3ad751ec5745f874dc413b8a8c29164f97d3e690e5146152c36e753ceaf7327738a65e6d16eb335a3c23c135e3e0e34b547c85d24bdc75fc38b49e36d8eddadf7b0359a850ab178700b8440dca478c31d6607084044135'),
  (24, 18, x'01000075d74160f0f11c813241d1bebde29172c9fc470dc3bb636ae4a867a3a305113c1d6d6c7405405294595ba756fc338a98f36a3df1b4e25f2e07451a1e924f925581965840e5504c2af9046f03a111fad65ba4902f6e5543ab00d3a5a594bc46ad8ded10f63e903b979f666e37292d2f3bd0a57f5232ed13e2ff917d679cf166c50bf4bd7a3d93d37b52d2359f1d75dc74423b15d9347752775482d269383198512683b092d7f6'),
  (25, 2, x'010000e9d7ad62e8cd8f73265532684702d27f530fc6384b845852a6fb32fc85ded8c55c98a33854da64b7ba76eded7518cf6f3929c5eb3fb5536d8ea307d3e5259c1033711df095703f6fdbe50ff18694b278cd15c45d27b4c3e3beafb0a823d0f3e5ec08ab3512c4'),
  (26, 2, x'010000dff745ae23e53388b4666f192129df407161fd69de2a8b06eb65e8a6cc139f76ccf29eed474582bfe00f0e7f7b75ddb4ce549b7bceb701c555462a89a98ce7530512aa66d89f1a8f2f33290ac02b53b68039641637d916e88198995fff217d38e5278cdd4037515bee37a046e2f132a60b0de2f1b042fe3bb53f64eb47d91cbede30d7b38c81e73bea3f9e82839f47d306e6b44bfcaca2c8d4f21e5d1a');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  (6, 2, x'000000dc08c8ff93e857f4abc9f41c2e6d8dc9d34c3e4fa0755e889dea6684d46e772500aaa9f32ee131b521d5b1b3eb7d8f4537130cef'),
  (25, 2, x'010000554fd1ed833155ec090ab9825cf4356933224e8190e26a2370b47bf872b79669e381941fa6575690c98efe4db5d492e8c54c27c294eddf1a2e06ac4cb6d591e5230d44bc3fc88b5ff4aa9405c725aa661fa42cb29d0072da9c');

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  (1, 1, 2, 1454284800782, 'http://handler.test/well', 10, 200, null, x'', null, null),
  (2, 1, 2, 1454284800890, 'http://handler.test/well', 6, 200, null, x'', null, null),
  (3, 1, 2, 1454284800892, 'http://handler.test/well', 9, 200, null, null, null, null),
  (4, 1, 2, 1454284801042, 'http://handler.test/dead', 8, 500, 'server_error', x'0000002ab2ca0c567f75572fcc9abbdf0e5de21c525cf34501f4d0f3f31c1addf1047d584680b862432b8b6eb6fbf05844f01d5ac2b73c470e47922ca096771ca6299fe66df59ff2f8dbd7f05a718d8a158ccc395728794db4e924d6a68ea835d3cee26431425fc970993111f387d09365f7d0075b50c5a8', null, null),
  (5, 1, 2, 1454284801132, 'http://handler.test/dead', 12, 500, 'server_error', x'000000fca2116341e226fe8d6992d15259ba2a0632b3cf8ae622a650425747461dd1ce2b6ca1b448a66e6d86ee790f5ae57b474d50dc6bcf03d6e63dd5d84f1dec22eef8eb348435f5fa6b5468788669380f65d2b979ecf18111cd34b04329eb5edd2f14791e31b13e042e4c12d516e2a31d8ce080c0f5ba', null, null),
  (6, 1, 2, 1454284801469, 'http://handler.test/retrying', 12, 500, 'server_error', x'0000005307e302de579961b8b1db2becfb20b1562a8b9ec2a61717cfc5f6672d0cc0d2296f57bb0e468067a8f0dbdbd0a0a98ad6fa8eb615565632a66c39b41270cc6e6e176b810e818f5c2d3a7bf0f26ee6902ac1bb5c07dac840abbb70709b4959d2c5c94cd4ca74fa54de2d5fc4b84e5e59c39c8569a8', null, null),
  (10, 1, 2, 1454284801241, 'http://handler.test/limited', 11, 200, null, x'', null, null),
  (11, 1, 2, 1454284801241, 'http://handler.test/disabled', 0, null, 'destination_disabled', x'0000009ccf12b603dcd2aea7d885966076f35ef801f517487efb76bf84bdaba0b15da20c25972b15e65ec016364a87745db50d6ec864df795239cac472a0aef04b164b3929f2266c2f545eed75ae005c25aed376c34a62f3c3a7390c2f067f9548952fb97fc08fa3da434ee1', null, null),
  (14, 1, 2, 1454284801337, 'http://handler.test/fifo', 2, 500, 'server_error', x'00000005d753bf045743203f84b88e7b2ab9f2838a1b90031f5da4c4542b0968e14cee9c03cb2b60fe5ff5711e5fdc4e572472e81e638360b1b1eb3f4129bf2824220ed2f06826ac25ecb00e98e284bcf67adaab66d0e32d915d64fc08d5e4a12c908b9bde7e897654cfb446642d1b56ccc9df8ddf81c903', null, null),
  (17, 1, 2, 1454284801545, 'http://handler.test/keyed', 2, 200, null, x'', null, null),
  (22, 1, 2, 1454284801849, 'http://handler.test/well', 4, 200, null, x'', null, null),
  (23, 1, 2, 1454284802013, 'http://handler.test/limited', 2, 200, null, x'', null, null),
  (24, 1, 2, 1454284802366, 'http://handler.test/well', 1, 200, null, x'', null, null),
  (25, 1, 2, 1454284802520, 'http://handler.test/latest', 3, 200, null, x'', null, 1454284802510);

delete from "links";
insert into "links" ("project_id", "link", "event_seq", "is_owner") values
  (2, 'cus_2', 26, 1);

delete from "backlog_tasks";

delete from "quarantine";

delete from "job_rows";
insert into "job_rows" ("job_seq", "digest", "project_id", "is_matched", "sealed") values
  (3, '194cfcf175e4b36beb3f789cf404ee9bf222b5647122ab599', 2, 0, x'010000fcc3f6ed558d3501a478b565bde70b14e90076e3b378a00f8562d71eefd81beeddbc568688c5ecf01966a5b880b2f39df04b7860f8473122ee1fccad5b277aabd4a26c60ec8681a6f8ca3562124950771d8572ac0a7a0d83064eb6ef4711076b8b6f9d3644f74e7df84f48b92bf322108ae5a0cc4f9c7aa477ed2dd000d07b15e29b049a7afecd2db0df89df126a5aa701c79e918f3ca4107a2aacd8c7d44d3b853bbd8d3d47385f0529de');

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
