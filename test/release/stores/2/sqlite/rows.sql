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
  (1, 0, 'data-keys', 'data-keys', 1, x'8f246a65b6e4c74eec465140e954817ae82d101fb82240b716353f35b7d174432e4b163ec9ff07407dd8654ffbbb0476fae39a3b272474b41df5fcc2460d65bc1ef5df6d7fe1cdc37acda2393eb6af5480b33fe7b7ad80c630870510a48b9bf59b6176018eaac9bb0e9773c6dbe78aa2d6dda31ee18867949be414cdbe77a0e824ec648c8e7d4261550492f005d2e0b6892121b0c4a4b8a6b0e1ebdcda107e264c29bcf2280d1dc11a0a384c31', 1798159565118, 1798159565118),
  (2, 0, 'project', 'default', 2, x'8f246a65b6e4c74e6972ded5339d1f39d29005fdfb3a2e136c6c505d8364025d52b846baa73712c693768eb9a39018b9feb42935103baab94389998ea4afc2deea24', 1451606400236, 1451606400236),
  (3, 2, 'source', 'stripe', 31, x'8f246a65b6e4c74e7ec070e4b4caa03b5ccf1f36bf20370fc0a76a3133abd002e72d8545537952e152176b786c9fc5b418dbb08692443d70761ce0e0a0f9575abba20e7532176239d332c94e833fbf692059a337acb40ddc9e0fdcbe686874c363616ba381a02da5085bfdecf9064351d36dbea06b6e0d187a8be33880b381c875e2273492851d50fc9203a47498a844b6faff0e9e7a84f587205e0e6aaaacee42287a7b726e747ca91a950422ec1ac191ff835de989d1449fdfcaf1ae42b48bd6f14f8d042bf337221a8acf4f537ca3d2d6b529b47070ba3ce9ffd12f2c3da09351bacf9b7de68b58a146904a12a35a700e08a6cf4bc87f53d7640cfe7f34916c0416c1c1b6cd3b335f693cbb97dc592991fb812a704eb21f8206581c1efe3bc6e0339bfe882cfb0001cabebf6694911b337f573e4e1ba213820b2e93653baef1ad557b1ffac1ba56a4efc2bce9acd33a69e2fbc7a1356659fc42427e58de807e1fe9dcdad91961e274e85672ebc06c673c9df38383e019a3ef94fe4d05ccca41fa8d3a671039b47ca3a6ccacef8df5bf5b87ec2d79c7cdfa613f243590cc376166b28eafac14c0ed43e8f409e60e61a94bca793b24d9f1613e0b79e232084f7cc00823d88e', 1451606400246, 1454284922820),
  (4, 2, 'destination', 'well', 21, x'8f246a65b6e4c74ea6eb5784232289ca0cb1f63f6de4f48ab3c5793afa88d866868e39c8d11c63aa3f6f8904097bd5a598460c4144f8d96ca6ecc9922ad5934112d81e9d6c4691436e0d1b2f10359b9822a44380c7a4bafbd34c0c719cd84528cf478255f302fc62386096c9d7677ffc2e77f3f72916eecd6c2d63d397b8bd5f336c956dfefcc9070da82b7820c3ca83bdcf34329ceb7c9a91890fabcdc8df56d8faaea4ccd4a010d18a1e0c3b3119a3231e4d7ad58187be596f78937e4bd329803a9b8172a03d26a9f2734d88f5c1f4975541ca8365e0d89945c4013695049bff33a18ca654401402be2f8551cb878de0f71ce680d526a9f446c14cde03fc06cd0818a2562bfdd3e10f9852d1fb5ccb689cc15386953eec20307c9595c4a5e9fd713d41fe2bbe7db43d4bd3b297251129d3be8d2111c33bf9a1eaa09bf222a7cf9ad6fcfc321bc924a282b7b7a5dd7f135d2ce5e569551706f72cfd779ebd521be2e13a5a021fda5e95f397ca0d673d73b6f5af897c54bcd518c60f3b3f9ac429d849c0e61598a04757838b4a28b75aebbb7bb9b3ae611e3594625a93fd3795d8747a5034562da636134b1a2355a74acfc15faef78aa02f6db6dd8e08668ea8c2f150ed55ffccb3a7d0696966cfd6990c1b17aa4d270f887dc34d96f99fedb3a85acc789966cec74339f42d0ba82c0a66719dad3ec1c23658e89714c0c657dabf4a48a38d8917d59cb47324c085081300bee9afe70b4edc387013263f3b8b8818d68c282835f1f365b8fda5ad557fe1a28fa19e470666a50fd2485be3da6084bc397d5e7f6c65a7afe8f1120ea52ca809878c3c9f7986cef558dfed505a72a2d4244f38b22f164343a642370ee7a19819285489ccd13f10aeeb8d4a06ae92784a1faf799b9f43ebe6e08db96dadadaafef150ce97aac0f6da704371c7c9d5d7', 1454284800785, 1454284802318),
  (5, 2, 'destination', 'dead', 6, x'8f246a65b6e4c74eeecf81234bfa0e8e817cf2a025f88ec8c53f3fbbc2f8b89bc65d56267fe92366cdc69e0210041c8c7d5d21d54e984b870ecd29e675c56a818306a5ea221ea822e32443bf6ca30bcf534249cccdc0281395d3dea600e86613cd9013ce159a811dacf37d1dd558a863cd3db1ac48c17c27d9c995931485e10889a2a659156751dc0db55775efad3393202a18a1e9e04373f292b38f2a1299b2884a4a76a446a018cb0476a3dfe44cbe0620331ed4941e607fdfb6a8b98c37f2d28ab39849efbd3b3be67252c5f10a242ce427cd31076139f4e955170767c1efb3987234283722495af80487425aa291171ff7769ca956c07bdeb08f309c3d52414977f14f042166ab4267b4c8fd6bd06db62c68bde42a92135eaeb3024f4b644d1e678cd9d2fb15e5e8534527982c8091ce47113ca3bf0e6ebfd82e8b9f119d42a5881a7eee91ef63d73ed55f7f57ca89397e55267d2da958c2b34507373b1370e80624a50f978a54a2075e1d10f9c2e22d9dbeb119a86b78d136df394e76d89dc8b4b28670148252ae285d6ee0ce316342b6153c470bc227c954bf385910ae62d0518b432220d51207d681f3785cade7e80c08874eafb70d0043080ec68c7f64fac632ca8c82880999be38ffd01226924a92eeb59d693d5025ac1629bdc607ddac28e2fa41dba00547b068d806014b767c04018c8dca19260c4bca0210c35d7276f29542ac19ff55ec30c915bdc5b264b983b69c8759b415febea5322f6763d17df35adb21745731c18735a5de33ee8282b55272c437836c7267076113c8b4e42921072f76007f7a9e4e61874b091948e8e574c00d20b2fb933dfe0f26c41adb2fdbcfeb254bf0eb4f949261245ecc8e92c563c53979d66b105a1504c943b0cd41d9f5330684ba6ce17b988f6c926b763259', 1454284800805, 1454284800805),
  (6, 2, 'destination', 'retrying', 19, x'8f246a65b6e4c74e486e6516723b91c0c921cd2c61a1a8de4f0c1f9030609d781122607cb097d676d191306d221fd29e05a54721fc15782cc22a095060cd6c82639cdf243172bc592cecf1c8d05dfa336a366f59f5e4c10431fb31a47339670692861fb8bd15eb99c659a45d647ce0289b100b9ae9ab661b51c4be8eb97be65922fa16322d2534e632a52e239423ddbeda73c953d619993392a8fb40531ef405a93b52d994233f491ad9112a3a9885b97daa60d8d0980e2661d505ac36decffbd4d92a44b67461183f320506ae2e65687f9cb0ff4d478c94aa26b8eda970214421688cc65b1a85b9ca0b61760598eba6696e85421ddf286e045913106bf37b94b88228d6cc12d8c1f3c51782d91153a0d7eb143f9f1b3778c99b66c0b4e520c62b17b2346f53f35970bb6bb12c415a1820e672b6083d340ea757fe368e06d56a253fbc788a1f98621e896da558b281844e76e2d12d5bedbc0e39608ad36b07ee3de70ce1f1d415878bc49f526e7c59764ecb023aedbeeec3108165faff0a2766a57cda275f7b43999317b054297e9beede9153f28f9098a669a45dea7d7f5901dd6415b7991e8405bff10cf1b0e6d3d0ae8b50a4c1c6be5cd5dd2b23611b5d4c549ddd7a0c809b075f09c4a27915f5611f246ddc54db3518b8c201f99b9e5f0cf6683d30129fdf8260cc0d719b68fe710c113c5b805e71323069aa0da8600bc43925ddae4d3d9e321b4a3ca6ebafe3d84c86c1dbf3bf40351b9af4d7ca7a579960580d86663ddb318e2f7ca55c21046c3912bfce9688e881166cc197224002d52e3e5cc6086ce8135bcf3f179e34b357daedf7022fce78d1bc37e06ad7051746e7c33afa657d4a0f7d54dbfb68c609936dbc1c0bf76cc91982a0ea94185c52e9f3f8b85bd66b80311b8c9a8f987cdc4e14b6117a9b50c4f92a5ee4a3f91a0b23126d721ed929c5828c54334180f22137f49e0e7ed7913e37d17cae77d31364fab4cc0e2031', 1454284800819, 1454284801755),
  (7, 2, 'destination', 'hanging', 8, x'8f246a65b6e4c74e98d1f776bd76cf28b91b23acbeaeb0b7d584f715e346630b40048dce7c27dd20023a432bcd9ecf711d2cd2988ad90287002dc02cd4869a2df16016ec64e789b14e5a66d7129720b490934cfd044b18b4d46140589f869e1104e62e38bfce8aacaf25c0a880a580482bbe177f03361f5ee8bc5388232cd7599e481d2486e6057cf1f73413dc988773c50ae658458aaf33bc97f5bf17f1b808b41b6dba7bad284eb999860cbe304656871bab46badeac5e049d4ae4cc3fd538c1062b1afba5558ade4bcf931e716ce8b4973e68fcfb73bb2d23e30a01a5010607697f7f846361f0942a5c41ffc028afc808499dfaa3aaca4721d7413776c3a21cce755151cde51639bc27acfdeecd12284448306cc7ba0ef79bfd4d47261488170ebdd087cbe1b6a2192e99ac19ccac0b886c28d6d314a9daea6953b6a5e855f84cedd670fa02cc99a04a39b3feec8e5972b494df1659f8df9438fed7f6036fe35e68a19649cb6ed470d2319996830094df4e5bcdd1f2c8edc2ebd8051b24fc6c4dbd3a7e85b90cb6a1fe5ba6fcd42afa8739fd74550d5b27f5ff481c1b52ab86451bc90d7fd7f88b56c147ca27cf59d460685a89dc6cd35d67cb9c02f157a98cf038685d4271d29a5f7472591e1c68bdb1d48a3fb7cc5f41bdcc643a56bf88de36af63b5a6b1bf242d07da9e92daf2aec4b41332914b4ae67b8113e0391c7d09cb9c0a1101142b0f1c9c3386ac65be7a120414ea1b62421bb6657860f7b1d05df29ddda1fd75ebd80010e125da6ec13101cea2490081f9fd62484752a6d4ad365c78a5231690fffb19740bf0fb16b39ca012a2da599596d6590ef2abb243ba232da94a4c3d7dcb23d8f9969affde72e880dbf280582ae04454ec70f1a1cd4869092a7d799f849bd41b76006ba554645223f92d8dd437bf678d7d1cbd', 1454284800861, 1454284800861),
  (8, 2, 'destination', 'fifo', 9, x'8f246a65b6e4c74ea02048f7bde0f5139cb41616858a75eca4759daa19eff7bb19f4389b0564457068cca240e99558006d242c36c07c1b12094df2800808b52f1df43e93056e692b19dc2d20519873d033a5df5023b75e2394b862647ec9b7ea24ce491a92762e879c29fe5b543848520a925e2c45cefb2d822182b85c19a7ac37542971e24a93d5f97616de48a35fd45f1dcbf233d31fa89a969ee3d94350645786f9a06e67f8b4dc82cafc4164db1bdf375e20f79ece8c1253f2043d4513db1ec35bd0e47e1963b730f7e046cca12cf2b2da5bacb55d90add3d059d5d3d13afca062eb0b3933b5cdb156e35d7cd93ad5c56878840803a7f848c1c2358c94e4b788f3e993f8e33501627e6edcac3db669155c9e8e8c91cd295a4b81105d528fba932719319c67c1971475e54e0acc3d512958b81710d3d42603e8d7caf55de233c85d4d08bb5e80cec2a04809ed8ea87e60305ecc1d5b346e08f2d5f6bdc7e6ead87b292a91ee0485cf181abfe08b85975bca04bd7df546bbf1e99741c8fc17d0257dfd0948866b43cd51f87cda5912aaa8b5caec7b867cc458da62f36388717097600f1073ba1608f78f536365a0e831c7205af1c917240a75d1c0394f53dd5a75ef38d7f8b180d898788dd4e71906b063b9caf50cb60708806dd78cb68b02ab7e4c012a25fa307ba121913e763e99b02205ccab0975809ab42ef072da974993aa13c3da0fbf4a3592b66693aa4505345e4bf393febfbbb6f92e7694940bc8d2ad32488a8e6935f795ef53c4bf5746c62361e673c07f29f1ccc7fe3fde5d4a502e89307cc684f3f17d26c732ff816b63513fe2adc5419c310bc30774a84255af5b09067e095eda08cc5f89e84893165d93f46a1fb8a9859f3ba68a9e9bbe1d095e3523a961b2e92e8e3c36865505f8e70ea2f0dc44a5728a79868c2ad0ce8d4b6f486ce9aea2491204f3', 1454284800870, 1454284800870),
  (9, 2, 'destination', 'keyed', 20, x'8f246a65b6e4c74e6e74de7336d82069a1038b0b82f42f17a48cf13cbc405da3df4d626f990dc4943e193805474c4de0d18eac8edaf1b993fbda69c62f503723f52b0fb14ae59bb15883b922f68b1ad848b359b61fc49643bceca57e276f8e089b693f9ff01513861e73746812a2a9172183466f330a9016fe00f1fe55c72838b49d5be614893ceb67b418b4517b5d4102555b500a087e4fe837eaf5c0a4f53d66205553ec2ebbf7a4eee15d140428794ddfb589ccd6bc0b464f93d8a42ab67df5858b0108b2d2bbd45af2461327c338f8a20f1f5b17a3c37dd50877b11cbc1094b0c870ac5bd4c843639255ec8d4af905eab5ae23cb9160eb8e29c8ec6516af82322a53ef28354a04a186c424a9a7172b8cb2c4cded4009aa3afcad938cf60fd59e5e09e7ac3dd24519563edbe466fa4cb0cad732ab9a4fd9002348e70d187fc19616ec91caaa8de5e9e0f246125aaf74cf054830c1b2c4960d67d5586ca5f461f3c7ea96c8025fb6707240e3ec4d26c04df3dcd695161dc17825e14aae75b571d215f83ecc4e0335cf36f937a0ebd0cdf7e7afd8eeb3e739a8cba7c60d8dce39470b1849410bcbfa9e0f225ab24a031f736cd2e39995d8ce6c9b3a201b858710fb0c489ca620a0fd9e62e92b14b080254295dd8520b1af2f8be09a75d50474eeda3b39c528c5a2208962b8689e1ecb0d5d3ab2ba19122b0563cd8403f56302dbb7b31e37005d769c8ae7a74a7fe95ec6817ab15e8647afaf2e9660041d654b081055b744c643b78e509b546beefc83e06efc5d1f2b48511d0d8aefae9ab9e88b13c2145ff6af59f2a56df91640ef133d9a734ab546e8f18109ec6532043740b23e8ad92f04f7af0e4901ce06add8defb6f30b2e3f3c464bcf14029e54f703994e1a234fbdf93d5e6e066e28e79882ab7e8e29aa1ad71cefc1f5636df4212028d50f9afe69c79885176379d06c51074aadbb82429a716ccfde0e6391246ceece426846a8a74f030d8d95431765e5f090cb2b6ce0e9d3cbda871', 1454284800889, 1454284801898),
  (10, 2, 'destination', 'paused', 15, x'8f246a65b6e4c74e8a096979c724cb69c9d5f33aacde1ce07d282b59c4e5653a1d2d60bc1bba114ce9accb9c2d57eaca4b0ab888916e6e82721a00043a1c541fc9c9418a21bc467abf8bb6bc6b4d5f2939bf27d973baf6207d78f80e642731a555b3325ca7eb6cd26a09c5b214ebca3bd6c17d380f24c3fa75d53c3ecd2cd9009117d674026bb7229a1ce280eeb9363fb0492098e682e066d6b772c85e5a2ea4f1a067d9fdd5ea3c0150a1f5d3ca8e971f9ac50694ab83353fccef7c598707b9e2dd9477db856d0ddd00fb211c4810f634d7aae4946986ba2cd37e4fd7f1759d68954950afe380edc13afb3ce961e0f274fc61ef51f15d2d4c2ab464b09b65bbc1e2e5daea20442881d01e6c45eac13f9ec3419c29cb63ab73ea55b5d7b9a0e62143adf9f3b3af345a3b1419dd64dca8dd0d63e9234ee8244b1167b5823f54cf73229f72b64859d0a8b034eb52663da6f709a28a828d6b7caa46a1be77df4ca316bcf7323456561bd276149a41023f9ebe0df8dc44dd4558f510da8d92fa23e4bc73e9c1607aea1af6d5de6c4ff8cd3aa2c3f0b858f993099638b176d40336644eded6e2172812ada912c8f1ef13e861c8ce85ecb01d37120edbc7da90e620216240b14e8f0629ccb785ad324a5ae9c966a140cd7dd3fadcf515bc82fda93b0e3616863c37c76ec9c22c826050b425ac04f490ad8a4ee108414adaff76f73f8acc5c29be3e1d8fb3bf6a3db9743478788d2c1c9e521856e21c5ecc642e7b049e71d3c3d1d9e9b03c04d2b49f798dcebd3344f7310fb15a574c9066a3ba126cbb480eb9b2ab9f902730d3fb1710a424d93cf5a1f52e78cdedca95722b3315df8026cacdbb209277277b319ad43ebeb465a4f47ae6d77c4f099c18d5cd1d6f5d4bab1498629e14d21076f5f46c3bff6d4db11f7e152c85d9fda61715f012b2cd470209b30cfbc4f92e4b8289dcd75217b78ee565795bf4fff32af1892db011e06a1ca0a1c57becd90c9502d0b6746cb19ba09b6c92407611f49d445775b3de2d2dfb73396d865abd8f3000', 1454284800908, 1454284800942),
  (11, 2, 'destination', 'limited', 12, x'8f246a65b6e4c74eadf821d47499c314782d7c61ffeda93a3464565b2d90ad07b1dc11fad89d22e5cbb3326d5e8e2843359988edf9953c98b20834cec023d5fd9a35974bbb4c052254af8c75b60d2a9e3b8efa918143feb5160a262458ca4f632bea7439178d8d322f4fe9294d713f630bed0354abc6d797722a6b05aae37d1d65ed6205b4d3ed7da256a2a5af3f7f15f4e6a866d07053d688d297c750b69bffe6f5f3bdaa40a00d141ba61b7bd4463c27d89378ad61be52e9016eafcd5e7f8eb88ce61eb72c2bcbe536a60d96cdb4cf45182394419a4d015bcd480fda06e35c8ba58cb66b642643c1ae323c64aed5eb924b3ca57cee11c55d70f584e716c72490d6d2864ca5338b5b6845ec082985af7645f90f8935b86f54eb698ccab963407410f3f5f2c8d5367bd97bdd31038e5da213d8dda04996196a3c6d3ac0ca875244421576f8715a89cb4584124faea933016a5de3c28471ddee5589c17c23daef45b9939bf66012c2b11d467f6b375ddf6ce7d650de11dd0a014116642e9dcfb5b19ec197332bc79d9a0c787efe49b18849b00fb96427f31b21d7b8261763878c953a267688ba87f41b1724488ef3f992b67b5c0c079e47fc15676c5fdc7a09ea072cd1df2d1bdf07f2e01bdfaf188b021772a36968f8de4c19496c87255c267b5f1510b0b855385a899fac3910772fff031e806b0a7cc67434bbc036e04c5ba745c93d30b216950418f0e4b5f3301b32491072387f294d8fc0c6c731f4676a9ed1230f489a5ed260089ac44352e960c8a32ed8299021cb53edba6220cad982af16bf8ade45c4ca0981ea823594c1ae3b51816e51f3495b0b9bf8bd7c5fbecc58398587845c8656e24d24f5f0f472fdc0db8804c21842c21ddaf75c5d60a304e1cd9c36f48773bbaf2914d1f6fd75bdbf0656f30892efa7341288c49ad3adb064846f8dae65e482f557aa2fb29dd186eb2d', 1454284800921, 1454284800921),
  (12, 2, 'destination', 'disabled', 13, x'8f246a65b6e4c74ef628d52bc207213cab824c03a927d9f400bd5b412449dcbc3ccd90e326e2fe70df07f68e38b3bc3856c75e4da524f6783c913bd2c46f57526ea237251ca11d3feb5406a498c7d52ffb0c919c6b74d9cc32f2375e47003c043b87d9e2be7d7615174a9d3a5ed6e77a9db92104d48ea3f1b8c5330a93ad56795c42c9c4d90c0c92d2b6aaf186298a6128c2b65e505cc212506710a52406587ef04435be034656246e11484bc2353809aecd3f3d4038796d09f706b1660cebb163295238fc3cc0e22ffd0b9039e791941499ba5fa2fef65040265e9f09bc5975de4bd4026f022286b08981f72efb1c0d46a81195d2677c79b91e27bc15bebcec669976001dce3c505830f90ac832e659ad57a4d7e294f677953a3b0c552f6bb45c8ba8aafe8c38aa9f2fad256b7702901d73f75e52dadb3ac92df99dd006de30e1c4188395eeaca78a3e3a7b0a24dd52de304c3b4e2f4ffd8ce3b6b0782d8143e74864db8343ceb68c265bcaac14205282e19a38e8926c1eae732d3096d60adf60e36ceb807e857ea2365eecdd165d94ef1a1cf165c30a8a720feefa1591a84326ea454225a633d35915280ac1dc6b743749b5e668a1cd2028ba1882742bb97cbae5050b5ec92c089f34b0f61b55197141b58c8e4e8239affb0df769da094fbafb07115390752daca1c384385561515f86ea264dd63d6ccbaf42791526777c56e058e49ca932955ee2319c7de1923afb7f8d8b8522130a4b3582a47fca168f7bef7f2fa920687f900c44ebe20fe1b8fd7d1f375bdc90a9e766a3edefe6670980c15f730d4d53b811e51a9329896d18b178bf6a942e87a7c505beb8bafd8a93d44ef8f04809a7ecce709d833a66179d185e6ef3711e4caeab04559b13119539e885e725547f59ff531a660185d953ec5b9b5bb34031e8e7762cbeac6e444281b6', 1454284800930, 1454284800930),
  (13, 2, 'destination', 'deleted', 18, null, 1454284800935, 1454284801439),
  (14, 2, 'alert-channel', 'hook', 16, x'8f246a65b6e4c74e22bb02e96af13e0b3d56ecaad27b518b23a9bc8513de2e49a83b69fdcb697f2f59a7c20ef5f73932a3fde1e9a01f4f004a0a4c9ff4335769c2977de5579a106af8bf0dafbc2c9583ff9ee6e599d3a0f247c0e6a2b27e57410addc3b27b40a380a9a243f22941d66b9e480f48c7bfce03469848284150dbf5b69cba4e0a7e4e248bc80abe44148d07239ea3cb32326583e5315541d47352bfe047400578ff1c17953cd8689169982bf5fa9177741e809b68fb0e66cdc783ffa0e6abf62d2230e7be9163e95f41c52cda95f87a22785dbbe99a71426838775e7c028638', 1454284800948, 1454284800948),
  (15, 2, 'monitor', 'site', 17, x'8f246a65b6e4c74e10ff137b0cba40a05288a5863b8b5409c4102609e7bed6b396bcb9d29a9071c0b9a699120f625a337d2f69b93d0c277f6dac5d728274aceb3af58f1f0505720edfc0aaec0eb1bb351d4490b7d3ced37e4e8120af64d7a09ffa26628cc69c72fd052d0a72b4c4c924df504f3fd98e935d58ae0fe7d723bd7f40456418caf6dffd5e46afbe4a8a37500bf45eca584e6820f7c81b48bd7851476b8caa3828fe8e1df488055e93ad2da14135db5bfcb6e10de1a3181d0f3d9ed2905a81670d00161158a6191cab6f0f0e1da0c8956054f65a421edc4fc5b657a5315bfa670c99f4297ccff2b66ab4d4f0892c12a4bb53b3234c4a330f511da309', 1454284800955, 1454284800955),
  (16, 2, 'key', 'key_01manak2cpfq8awyx46krne97p', 22, x'8f246a65b6e4c74eefa3d784ab4448f5bfbd1864cbee0de7d4ab31f4b7573d566059d821de707f2f2d2d6f6fde53e9e5366182048be05cb619cfd2b4833c166b85f047587486c23796659b2f23bb0ab8b51f6617adeebbe1c50f3fb8c0e8686531942d3b5d0a4efb0703682a5183e2fc91200437f798b4c42cc9c612be42f89e88a306af4990f09a5ac8f3f6ad04300c9e8661e57e0dee6ff598d8d2eae9c4093d3b9ed9f09328fa521151', 1454284802358, 1454284802358),
  (17, 2, 'key', 'key_01manak2dsfq8awyxf9a7nbm0s', 24, null, 1454284802381, 1454284802415),
  (18, 0, 'project', 'acme', 25, x'8f246a65b6e4c74e9cf7822750c6f398cb3c4af79a1ee0b1c1c920d33aff9ccfe8a0fb41e95a628c5ea80dac80f8edaec15230fa433d19a8fb92d71901b191f64c8f744123b6', 1454284802442, 1454284802442),
  (19, 18, 'key', 'key_01manak2fzfq8awyxmpxc374zf', 26, x'8f246a65b6e4c74e69325855dbc7863531097917d918bdbd03445c52334222469c061f0628c57cec33248328e5b1d6b8bf5e4da26aff5b654625af473c3635cdacf9b52f101baae29f992d9a578c6201efe637b390366c60a713f8cda225009366a818cb4dd55b8746312efd8e90579d1290bbb142ec31ad0973011b2dab3d4201c97c01f642c8f9d19578c154b9b37aab81ee36a82df891fb1c16d18598db9b20b4cd4bba25bd69b63c', 1454284802451, 1454284802451),
  (20, 18, 'source', 'stripe', 27, x'8f246a65b6e4c74eadf1d3bce344d8a2996d0001d777fcb91dd6b3761cf0d452fa6db0787b1f6ac10ea12dac526b4980d7e6adf9544e4b8305eaad7f9dd12e8825070c83c3c755c3b906e5dc34f46b2131aafbdc5ad0f2b3eff362b587547bfef42c90e252c3defc0c66c8bc68efa91aa1fe0e13a77c62d536dc32c53aa09467989bca9cc424216debd553b3a2a753e8bd89869366204c0128a8b2bbb2816558ee478bb636a5f0b2d069901d6726e110b985b6b6cccd588761e6dce286345b062b992ee8185f518bacba4c58cb52fe470a744c29e3d7820ba420dbb438d94696afa832ecf54a61bd3620c35689485ff4d530215968c2604a1f75c9321f7c56516b9ea007ef72df04471c4b0c0636077b288fb6f70d51c86d479e950285d9', 1454284802459, 1454284802459),
  (21, 2, 'listener', 'stripe', 28, x'8f246a65b6e4c74e66fe24ae83a4e36610bc98f38a02cca8014b02a274be8010fe95cb96372c6700d98870d05896c0c5528a4a18ee4e7e42273cddc3f02b4d79e758508221020bf75a80f5c4483f718bc835ecce9ec0a5ea02957c1372d56c009b552f', 1454284802478, 1454284802478);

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
  (2, 'deleted', 18, null);

delete from "events";
insert into "events" ("seq", "id", "project_id", "source", "origin", "received_at", "provider", "event_type", "provider_id", "verified", "api_version", "occurred_at", "object_id", "customer_id", "account", "livemode", "request_id", "idempotency_key", "payload", "twin_of", "size", "revision", "withheld", "duplicate_of", "expected_version", "erased", "duplicates", "copy_differs", "amount", "currency", "traceparent", "body_pruned") values
  (2, 'ev_01manak11tfq8awygtc0kjgs6g', 2, 'stripe', 'received', 1454284800973, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 17, null, null, null, 0, 1, 1, null, null, null, 0),
  (3, 'ev_01manak162fq8awyhvsp2fqyhk', 2, 'stripe', 'received', 1454284801109, 'stripe', 'well.paid', 'evt_erased', 1, '2026-12-16.endive', 1454284800000, 'pi_3', 'cus_erased', null, 0, 'req_3', null, 'snapshot', null, 368, 17, null, null, null, 1, 0, 0, null, null, null, 0),
  (4, 'ev_01manak18gfq8awyj8vxcam1c1', 2, 'stripe', 'received', 1454284801187, 'stripe', 'nobody.cares', 'evt_unmatched', 1, '2026-12-16.endive', 1454284800000, 'pi_4', 'cus_1', 'acct_1', 0, 'req_4', null, 'snapshot', null, 392, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (5, 'ev_01manak18xfq8awyjn1bf8pwyx', 2, 'stripe', 'received', 1454284801200, 'stripe', 'dead.paid', 'evt_discarded', 1, '2026-12-16.endive', 1454284800000, 'pi_5', 'cus_1', null, 0, 'req_5', null, 'snapshot', null, 366, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (6, 'ev_01manak1bwfq8awyk4dntk2wgx', 2, 'stripe', 'received', 1454284801295, 'stripe', 'dead.paid', 'evt_dead', 1, '2026-12-16.endive', 1454284800000, 'pi_6', 'cus_1', null, 0, 'req_6', null, 'snapshot', null, 361, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (7, 'ev_01manak1c6fq8awykg6tvt6a83', 2, 'stripe', 'received', 1454284801305, 'stripe', 'retrying.paid', 'evt_retrying', 1, '2026-12-16.endive', 1454284800000, 'pi_7', 'cus_1', null, 0, 'req_7', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (8, 'ev_01manak1crfq8awym2m59f2rx8', 2, 'stripe', 'received', 1454284801323, 'stripe', 'hanging.paid', 'evt_hanging', 1, '2026-12-16.endive', 1454284800000, 'pi_8', 'cus_1', null, 0, 'req_8', null, 'snapshot', null, 367, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (9, 'ev_01manak1d1fq8awymp81q3jbqm', 2, 'stripe', 'received', 1454284801332, 'stripe', 'paused.paid', 'evt_paused', 1, '2026-12-16.endive', 1454284800000, 'pi_9', 'cus_1', null, 0, 'req_9', null, 'snapshot', null, 365, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (10, 'ev_01manak1e2fq8awynbpja3684s', 2, 'stripe', 'received', 1454284801365, 'stripe', 'limited.paid', 'evt_limited', 1, '2026-12-16.endive', 1454284800000, 'pi_10', 'cus_1', null, 0, 'req_10', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (11, 'ev_01manak1ecfq8awynvce31nzfe', 2, 'stripe', 'received', 1454284801375, 'stripe', 'disabled.paid', 'evt_disabled', 1, '2026-12-16.endive', 1454284800000, 'pi_11', 'cus_1', null, 0, 'req_11', null, 'snapshot', null, 371, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (12, 'ev_01manak1f6fq8awypfw4j9r8rb', 2, 'stripe', 'received', 1454284801401, 'stripe', 'deleted.paid', 'evt_deleted', 1, '2026-12-16.endive', 1454284800000, 'pi_12', 'cus_1', null, 0, 'req_12', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (13, 'ev_01manak1fyfq8awypx8np453cr', 2, 'stripe', 'received', 1454284801425, 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', 1, null, 1790000000123, 'acct_1', null, null, 0, null, null, 'thin', null, 280, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (14, 'ev_01manak1h5fq8awyqc4khrt3es', 2, 'stripe', 'received', 1454284801464, 'stripe', 'fifo.paid', 'evt_fifo_1', 1, '2026-12-16.endive', 1454284800000, 'pi_14', 'cus_1', null, 0, 'req_14', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (15, 'ev_01manak1hdfq8awyqrb1z6vdxm', 2, 'stripe', 'received', 1454284801472, 'stripe', 'fifo.paid', 'evt_fifo_2', 1, '2026-12-16.endive', 1454284800000, 'pi_15', 'cus_1', null, 0, 'req_15', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (16, 'ev_01manak1hmfq8awyr8m1nkpqbz', 2, 'stripe', 'received', 1454284801479, 'stripe', 'fifo.paid', 'evt_fifo_3', 1, '2026-12-16.endive', 1454284800000, 'pi_16', 'cus_1', null, 0, 'req_16', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (17, 'ev_01manak1tgfq8awyrzjprf3qfm', 2, 'stripe', 'received', 1454284801763, 'stripe', 'keyed.updated', 'evt_keyed_new', 1, '2026-12-16.endive', 1454284810000, 'sub_1', 'cus_1', null, 0, 'req_17', null, 'snapshot', null, 372, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (18, 'ev_01manak1wsfq8awysb0vz1ez3d', 2, 'stripe', 'received', 1454284801836, 'stripe', 'keyed.updated', 'evt_keyed_stale', 1, '2026-12-16.endive', 1454284800000, 'sub_1', 'cus_1', null, 0, 'req_18', null, 'snapshot', null, 374, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (19, 'ev_01manak1zdfq8awysxc0d12rej', 2, 'stripe', 'received', 1454284801920, 'stripe', 'keyed.updated', 'evt_keyed_2', 1, '2026-12-16.endive', 1454284830000, 'sub_1', 'cus_1', null, 0, 'req_19', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (20, 'ev_01manak1zsfq8awyt96eskhhff', 2, 'stripe', 'received', 1454284801932, 'stripe', 'keyed.updated', 'evt_keyed_1', 1, '2026-12-16.endive', 1454284820000, 'sub_1', 'cus_1', null, 0, 'req_20', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (21, 'ev_01manak202fq8awytx32sh6ewj', 2, 'stripe', 'received', 1454284801941, 'stripe', 'keyed.updated', 'evt_keyed_late', 1, '2026-12-16.endive', 1454284805000, 'sub_1', 'cus_1', null, 0, 'req_21', null, 'snapshot', null, 373, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (22, 'ev_01manak23kfq8awyvktab9aykq', 2, 'stripe', 'triggered', 1454284802054, 'stripe', 'balance.available', 'evt_kNrqPVclSCsayVQC6ocIzC3A', 0, '2026-12-16.endive', 1454284802000, null, null, null, 0, null, null, 'snapshot', null, 357, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (23, 'ev_01manak243fq8awyw4rsbbgweq', 2, 'stripe', 'published', 1454284802070, 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', 0, '2026-12-16.endive', 1454284802000, 'ord_1', null, null, 0, null, 'frozen', 'snapshot', null, 335, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (24, 'ev_01manak2gdfq8awyxr0m5724t7', 18, 'stripe', 'received', 1454284802464, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 27, null, null, null, 0, 0, 0, null, null, null, 0),
  (25, 'ev_01manak2mmfq8awyy6727241yk', 2, 'stripe', 'recovered', 1454284802599, 'stripe', 'well.paid', 'evt_recovered', 1, '2026-12-16.endive', 1454284202000, 'pi_23', 'cus_1', null, 0, 'req_23', null, 'snapshot', null, 368, 29, null, null, null, 0, 0, 0, null, null, null, 0);

delete from "plain_bodies";

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  (2, 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01manak243fq8awyw4rsbbgweq', 1454284802070),
  (2, 'evt_dead', 'stripe', 'ev_01manak1bwfq8awyk4dntk2wgx', 1454284801295),
  (2, 'evt_deleted', 'stripe', 'ev_01manak1f6fq8awypfw4j9r8rb', 1454284801401),
  (2, 'evt_disabled', 'stripe', 'ev_01manak1ecfq8awynvce31nzfe', 1454284801375),
  (2, 'evt_discarded', 'stripe', 'ev_01manak18xfq8awyjn1bf8pwyx', 1454284801200),
  (2, 'evt_erased', 'stripe', 'ev_01manak162fq8awyhvsp2fqyhk', 1454284801109),
  (2, 'evt_fifo_1', 'stripe', 'ev_01manak1h5fq8awyqc4khrt3es', 1454284801464),
  (2, 'evt_fifo_2', 'stripe', 'ev_01manak1hdfq8awyqrb1z6vdxm', 1454284801472),
  (2, 'evt_fifo_3', 'stripe', 'ev_01manak1hmfq8awyr8m1nkpqbz', 1454284801479),
  (2, 'evt_hanging', 'stripe', 'ev_01manak1crfq8awym2m59f2rx8', 1454284801323),
  (2, 'evt_kNrqPVclSCsayVQC6ocIzC3A', 'stripe', 'ev_01manak23kfq8awyvktab9aykq', 1454284802054),
  (2, 'evt_keyed_1', 'stripe', 'ev_01manak1zsfq8awyt96eskhhff', 1454284801932),
  (2, 'evt_keyed_2', 'stripe', 'ev_01manak1zdfq8awysxc0d12rej', 1454284801920),
  (2, 'evt_keyed_late', 'stripe', 'ev_01manak202fq8awytx32sh6ewj', 1454284801941),
  (2, 'evt_keyed_new', 'stripe', 'ev_01manak1tgfq8awyrzjprf3qfm', 1454284801763),
  (2, 'evt_keyed_stale', 'stripe', 'ev_01manak1wsfq8awysb0vz1ez3d', 1454284801836),
  (2, 'evt_limited', 'stripe', 'ev_01manak1e2fq8awynbpja3684s', 1454284801365),
  (2, 'evt_paused', 'stripe', 'ev_01manak1d1fq8awymp81q3jbqm', 1454284801332),
  (2, 'evt_pruned', 'stripe', 'ev_01manak0fnfq8awygkqdgczbrq', 1451606400392),
  (2, 'evt_recovered', 'stripe', 'ev_01manak2mmfq8awyy6727241yk', 1454284802599),
  (2, 'evt_retrying', 'stripe', 'ev_01manak1c6fq8awykg6tvt6a83', 1454284801305),
  (2, 'evt_thin', 'stripe', 'ev_01manak1fyfq8awypx8np453cr', 1454284801425),
  (2, 'evt_unmatched', 'stripe', 'ev_01manak18gfq8awyj8vxcam1c1', 1454284801187),
  (2, 'evt_well', 'stripe', 'ev_01manak11tfq8awygtc0kjgs6g', 1454284800973),
  (18, 'evt_well', 'stripe', 'ev_01manak2gdfq8awyxr0m5724t7', 1454284802464);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  (1, 'dlv_01manak11zfq8awyh6aq0vway5', 2, 2, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800973, 1454284801041, 4, null),
  (2, 'dlv_01manak15pf6dsngpp8w1wbk0d', 2, 2, 'well', 'delivered', null, 200, 1, 'dlv_01manak11zfq8awyh6aq0vway5', 0, 1, 0, 1454284801095, 1454284801116, 4, null),
  (3, 'dlv_01manak163fq8awyj33c4c2rkc', 2, 3, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801109, 1454284801123, 4, null),
  (4, 'dlv_01manak18xfq8awyjtgn0es5yx', 2, 5, 'dead', 'discarded', 'server_error', 500, 1, null, 0, 1, 0, 1454284801200, 1454284801281, 5, null),
  (5, 'dlv_01manak1bzfq8awykf45f3gk2g', 2, 6, 'dead', 'failed', 'server_error', 500, 1, null, 0, 1, 0, 1454284801295, 1454284801311, 5, null),
  (6, 'dlv_01manak1cbfq8awykxabxsf8pg', 2, 7, 'retrying', 'pending', 'server_error', 500, 1, null, 0, 2, 0, 1454284801305, null, 6, null),
  (7, 'dlv_01manak1crfq8awyma4n7vdjyf', 2, 8, 'hanging', 'pending', null, null, 0, null, 0, 0, 0, 1454284801323, null, 7, null),
  (8, 'dlv_01manak1d1fq8awymwvd7qc0wk', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801332, null, 10, null),
  (9, 'dlv_01manak1d1fq8awyn26e3jg5v2', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 1, 1454284801332, null, 10, null),
  (10, 'dlv_01manak1e2fq8awynpe84m8gwg', 2, 10, 'limited', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801365, 1454284801417, 11, null),
  (11, 'dlv_01manak1ecfq8awyp39caf4hy5', 2, 11, 'disabled', 'failed', 'destination_disabled', null, 1, null, 0, 0, 0, 1454284801375, 1454284801418, 12, null),
  (12, 'dlv_01manak1f6fq8awyphdj2z30xg', 2, 12, 'deleted', 'discarded', null, null, 0, null, 0, 0, 0, 1454284801401, 1454284801441, 13, null),
  (13, 'dlv_01manak1g0fq8awyq2qkjd86v4', 2, 13, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801425, null, 10, null),
  (14, 'dlv_01manak1h5fq8awyqks02ymwff', 2, 14, 'fifo', 'pending', 'server_error', 500, 1, null, 0, 1, 0, 1454284801464, null, 8, null),
  (15, 'dlv_01manak1hdfq8awyr528anv6q6', 2, 15, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801472, null, 8, null),
  (16, 'dlv_01manak1hmfq8awyrhvt1530mq', 2, 16, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801479, null, 8, null),
  (17, 'dlv_01manak1thfq8awys6fzjcxw2g', 2, 17, 'keyed', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801763, 1454284801799, 9, null),
  (18, 'dlv_01manak1wsfq8awysqz07q5ev0', 2, 18, 'keyed', 'skipped', null, null, 0, null, 1, 0, 0, 1454284801836, 1454284801842, 9, null),
  (19, 'dlv_01manak1zdfq8awyt0zeavb463', 2, 19, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801920, null, 9, null),
  (20, 'dlv_01manak1zsfq8awytm6qztbygc', 2, 20, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801932, null, 9, null),
  (21, 'dlv_01manak202fq8awyv1k96k5e0t', 2, 21, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801941, null, 9, null),
  (22, 'dlv_01manak243fq8awyw80d6pd3jq', 2, 23, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802070, 1454284802078, 4, null),
  (23, 'dlv_01manak29mf6dsngrx4d142z8r', 2, 10, 'limited', 'delivered', null, 200, 1, 'dlv_01manak1e2fq8awynpe84m8gwg', 0, 1, 0, 1454284802245, 1454284802310, 11, null),
  (24, 'dlv_01manak2mmfq8awyybcx12pp3h', 2, 25, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802599, 1454284802603, 4, null);

delete from "plain_outputs";

delete from "plain_attempts";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "postponements", "postponed_for", "receipt", "lease_expires_at") values
  (6, 2, 6, 'ready', 1454288401717, null, 1, 1, 1454288401700, null, null, 1000, 0, 0, null, 5, null, 0, null, 1, 0, null, null, null),
  (7, 2, 7, 'ready', 1454284801323, 2, 0, 0, null, null, null, 1000, 0, 0, null, 6, 1454284801337, 0, null, 0, 0, null, null, null),
  (8, 2, 10, 'ready', 1454284801332, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (9, 2, 10, 'ready', 1454284801332, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (13, 2, 10, 'ready', 1454284801425, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (14, 2, 8, 'ready', 1454288401483, null, 1, 1, 1454288401481, '', 0, 1000, 0, 0, null, 9, null, 0, null, 1, 0, null, null, null),
  (15, 2, 8, 'waiting', 1454284801472, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (16, 2, 8, 'waiting', 1454284801479, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (19, 2, 9, 'ready', 1454284801920, null, 0, 0, null, 'sub_1', 1454284830000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (20, 2, 9, 'ready', 1454284801932, null, 0, 0, null, 'sub_1', 1454284820000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null),
  (21, 2, 9, 'ready', 1454284801941, null, 0, 0, null, 'sub_1', 1454284805000, 1000, 0, 0, null, 0, null, 0, null, 0, 0, null, null, null);

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', 9, 2, 1454284810000, 17, null);

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  (2, 2, 11, 1454284801417, 1),
  (3, 2, 11, 1454284802310, 1);

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/3', 2, '1454284802599'),
  ('api-version/3', 2, '2026-12-16.endive'),
  ('monitor/15', 2, '{"revision":17,"health":"up","since":"2016-02-01T00:00:00.960Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:00.960Z","durationMs":30,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', 2, '{"observed":{"until":1454284802558,"firstAt":1454284800973,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284802490,"at":1454284800973},"gap":null,"cursors":{"snapshot/self":1454284800973,"thin/self":1454284800973,"snapshot/acct_1":1454284800973},"reads":{"16832":3},"paidUntil":1454026718560,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285918641,"ranAt":1454284802641,"agreedAt":1454284802641,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}'),
  ('heard/20', 18, '1454284802464'),
  ('api-version/20', 18, '2026-12-16.endive');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('prune', '40088b74-d1b5-41a9-acab-8a1d9bf7aad8', 1798159580615),
  ('probe', '40088b74-d1b5-41a9-acab-8a1d9bf7aad8', 1798159580868),
  ('reconcile', '40088b74-d1b5-41a9-acab-8a1d9bf7aad8', 1798159582428),
  ('watch', '40088b74-d1b5-41a9-acab-8a1d9bf7aad8', 1798159582665);

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  (2, 1798159574595, 0, 0, null, null);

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
  (5, 2, 1454284801238, '[4,5]', '{"customers":["cus_1"],"eventTypes":["dead.paid"]}'),
  (6, 2, 1454284801728, '[6]', '{"customers":["cus_1"],"eventTypes":["retrying.paid"]}'),
  (8, 2, 1454284801483, '[14]', '{"customers":["cus_1"],"eventTypes":["fifo.paid"]}');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  (1, 'job_01manak28xf6dsngrfb2na4wcd', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', 1, 1, 0, 1, null, null, 1454284802094, 1454284802245),
  (2, 'job_01manak2hnf6dsngvffqefwkzk', 2, 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:02.497Z","dryRun":false}', null, 'done', 1, 1, 0, 0, '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', null, 1454284802503, 1454284802641),
  (3, 'job_01manak2q9f6dsngvtqvyfjdvm', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'cancelled', 1, 0, 0, 0, null, null, 1454284802681, 1454284802686),
  (4, 'job_01manak2qwf6dsngwpb317kgqx', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'running', 1, 0, 0, 0, null, null, 1454284802699, null);

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  (4, 'well', 0, 2, '[2]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  (2, 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01manak2bjfq8awywpwy6xqcqm', x'b25e4329a9b0bde645dab9a48b340cec2e52d8ede22a995d9a216617115b5ebccae6eb3a66e9f4ae42b371f9e081fc215f945be9dac90d3a2bf2c3cfaa830a92f70eb4c5acd3c1f8eb55db61254fea219b64cad497fe42444defe1b002c0d9cff743154cc8e8b760baae29f479b56acaa6c13a4d74dc9e77f0f6bf0229f4879a3d4ba09ce8da3cdad7b02a60d48d4c1cab02b272f4aef9a3ca358d9c28fd8b0d29089889abedb4466544d08f20eb6627f52f071934c99971765df1537f22391c38f9819646d1b6162106be2676ae7bb46e733fc30374fb7ea086980fe6e3e9cfb2c40f2f5e1bfa9a6b650ac2c366e73f907806c0cab98c96518f430557b8f311c97df157531ec2c36d5fd5118268a8209c9be2faac8fa47548c2825131c85873842c61663d348f2ed71c0aa9f892c0c1d22eba57fd095ce090affc054e480d203cac6db4', 1454284862310, 1454371202310);

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  (2, 3600000, 'all', '', 1451606400000, '{"events":1}'),
  (2, 3600000, 'source', 'stripe', 1451606400000, '{"events":1}'),
  (2, 3600000, 'eventType', 'payment_intent.succeeded', 1451606400000, '{"events":1}'),
  (2, 60000, 'all', '', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":125,"deliveryMsSum":268,"backlog":11,"backlogAgeMs":121452,"handlerMs":{"0":1,"4":1,"7":1,"8":3,"13":1,"14":1,"15":1,"17":2,"22":1},"deliveryMs":{"8":1,"12":1,"16":1,"18":1,"21":1,"23":1,"25":2}}'),
  (2, 60000, 'destination', 'retrying', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":17,"backlog":1,"backlogAgeMs":121452,"handlerMs":{"17":1}}'),
  (2, 60000, 'destination', 'hanging', 1454284920000, '{"backlog":1,"backlogAgeMs":121434}'),
  (2, 60000, 'destination', 'fifo', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"backlog":3,"backlogAgeMs":121293,"handlerMs":{"4":1}}'),
  (2, 60000, 'destination', 'keyed', 1454284920000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":36,"backlog":3,"backlogAgeMs":120837,"handlerMs":{"8":1},"deliveryMs":{"21":1}}'),
  (2, 60000, 'destination', 'paused', 1454284920000, '{"backlog":3,"backlogAgeMs":121425}'),
  (2, 60000, 'source', 'stripe', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":125,"deliveryMsSum":268,"handlerMs":{"0":1,"4":1,"7":1,"8":3,"13":1,"14":1,"15":1,"17":2,"22":1},"deliveryMs":{"8":1,"12":1,"16":1,"18":1,"21":1,"23":1,"25":2}}'),
  (2, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":28,"deliveryMsSum":107,"handlerMs":{"0":1,"8":1,"14":1,"15":1},"deliveryMs":{"8":1,"16":1,"18":1,"25":1}}'),
  (2, 60000, 'destination', 'well', 1454284920000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":32,"deliveryMsSum":115,"handlerMs":{"0":1,"8":2,"14":1,"15":1},"deliveryMs":{"8":1,"12":1,"16":1,"18":1,"25":1}}'),
  (2, 60000, 'eventType', 'nobody.cares', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'dead.paid', 1454284920000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":12,"handlerMs":{"7":1,"13":1}}'),
  (2, 60000, 'destination', 'dead', 1454284920000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":12,"handlerMs":{"7":1,"13":1}}'),
  (2, 60000, 'eventType', 'retrying.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":17,"handlerMs":{"17":1}}'),
  (2, 60000, 'eventType', 'hanging.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'paused.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'limited.paid', 1454284920000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":58,"deliveryMsSum":117,"handlerMs":{"17":1,"22":1},"deliveryMs":{"23":1,"25":1}}'),
  (2, 60000, 'eventType', 'disabled.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'destination', 'limited', 1454284920000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":58,"deliveryMsSum":117,"handlerMs":{"17":1,"22":1},"deliveryMs":{"23":1,"25":1}}'),
  (2, 60000, 'destination', 'disabled', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'deleted.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'v2.core.account[requirements].updated', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'fifo.paid', 1454284920000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"handlerMs":{"4":1}}'),
  (2, 60000, 'eventType', 'keyed.updated', 1454284920000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":36,"handlerMs":{"8":1},"deliveryMs":{"21":1}}'),
  (2, 60000, 'eventType', 'balance.available', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'well.published', 1454284920000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":8,"handlerMs":{"8":1},"deliveryMs":{"12":1}}'),
  (18, 60000, 'all', '', 1454284920000, '{"events":1}'),
  (18, 60000, 'source', 'stripe', 1454284920000, '{"events":1}'),
  (18, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":1}'),
  (2, 3600000, 'all', '', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":125,"deliveryMsSum":268,"backlog":11,"backlogAgeMs":361554,"handlerMs":{"0":1,"4":1,"7":1,"8":3,"13":1,"14":1,"15":1,"17":2,"22":1},"deliveryMs":{"8":1,"12":1,"16":1,"18":1,"21":1,"23":1,"25":2}}'),
  (2, 3600000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":17,"backlog":1,"backlogAgeMs":361554,"handlerMs":{"17":1}}'),
  (2, 3600000, 'destination', 'hanging', 1454284800000, '{"backlog":1,"backlogAgeMs":361536}'),
  (2, 3600000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"backlog":3,"backlogAgeMs":361395,"handlerMs":{"4":1}}'),
  (2, 3600000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":36,"backlog":3,"backlogAgeMs":360939,"handlerMs":{"8":1},"deliveryMs":{"21":1}}'),
  (2, 3600000, 'destination', 'paused', 1454284800000, '{"backlog":3,"backlogAgeMs":361527}'),
  (2, 3600000, 'source', 'stripe', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":125,"deliveryMsSum":268,"handlerMs":{"0":1,"4":1,"7":1,"8":3,"13":1,"14":1,"15":1,"17":2,"22":1},"deliveryMs":{"8":1,"12":1,"16":1,"18":1,"21":1,"23":1,"25":2}}'),
  (2, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":28,"deliveryMsSum":107,"handlerMs":{"0":1,"8":1,"14":1,"15":1},"deliveryMs":{"8":1,"16":1,"18":1,"25":1}}'),
  (2, 3600000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":32,"deliveryMsSum":115,"handlerMs":{"0":1,"8":2,"14":1,"15":1},"deliveryMs":{"8":1,"12":1,"16":1,"18":1,"25":1}}'),
  (2, 3600000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":12,"handlerMs":{"7":1,"13":1}}'),
  (2, 3600000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":12,"handlerMs":{"7":1,"13":1}}'),
  (2, 3600000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":17,"handlerMs":{"17":1}}'),
  (2, 3600000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":58,"deliveryMsSum":117,"handlerMs":{"17":1,"22":1},"deliveryMs":{"23":1,"25":1}}'),
  (2, 3600000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":58,"deliveryMsSum":117,"handlerMs":{"17":1,"22":1},"deliveryMs":{"23":1,"25":1}}'),
  (2, 3600000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":2,"handlerMs":{"4":1}}'),
  (2, 3600000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":36,"handlerMs":{"8":1},"deliveryMs":{"21":1}}'),
  (2, 3600000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":4,"deliveryMsSum":8,"handlerMs":{"8":1},"deliveryMs":{"12":1}}'),
  (18, 3600000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 3600000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'all', '', 1454285040000, '{"backlog":11,"backlogAgeMs":241518}'),
  (2, 60000, 'destination', 'retrying', 1454285040000, '{"backlog":1,"backlogAgeMs":241518}'),
  (2, 60000, 'destination', 'hanging', 1454285040000, '{"backlog":1,"backlogAgeMs":241500}'),
  (2, 60000, 'destination', 'fifo', 1454285040000, '{"backlog":3,"backlogAgeMs":241359}'),
  (2, 60000, 'destination', 'keyed', 1454285040000, '{"backlog":3,"backlogAgeMs":240903}'),
  (2, 60000, 'destination', 'paused', 1454285040000, '{"backlog":3,"backlogAgeMs":241491}'),
  (2, 60000, 'all', '', 1454285160000, '{"backlog":11,"backlogAgeMs":361554}'),
  (2, 60000, 'destination', 'retrying', 1454285160000, '{"backlog":1,"backlogAgeMs":361554}'),
  (2, 60000, 'destination', 'hanging', 1454285160000, '{"backlog":1,"backlogAgeMs":361536}'),
  (2, 60000, 'destination', 'fifo', 1454285160000, '{"backlog":3,"backlogAgeMs":361395}'),
  (2, 60000, 'destination', 'keyed', 1454285160000, '{"backlog":3,"backlogAgeMs":360939}'),
  (2, 60000, 'destination', 'paused', 1454285160000, '{"backlog":3,"backlogAgeMs":361527}');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  (1, 'inc_01manak2vaf6dsngx9be68kc4t', 2, 'dead_letters', 'dead', 'destination', 0, '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', 1454284801311, 1454284922763, null, null, null),
  (2, 'inc_01manak2vaf6dsngxy83rt3pmy', 2, 'dead_letters', 'disabled', 'destination', 0, '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', 1454284801418, 1454284922763, null, null, null),
  (3, 'inc_01manak2vdf6dsngy92bvgvaz3', 2, 'source_silent', 'stripe', 'source', 0, '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', 1454284802599, 1454284922763, 1454285042835, 1454285162867, null),
  (4, 'inc_01manak2vdf6dsngyrqe3kxtjg', 2, 'destination_failing', 'dead', 'destination', 0, 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', 1454284801238, 1454284922763, null, null, null),
  (5, 'inc_01manak2vdf6dsngz97yc4ce02', 2, 'backlog', 'fifo', 'destination', 0, '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', 1454284801472, 1454284922763, null, null, null);

delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  (1, 2, 14, '{"id":"alert_01manak2vaf6dsngxpxvhr2qvc","type":"incident.opened","project":"default","incident":{"id":"inc_01manak2vaf6dsngx9be68kc4t","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.311Z","openedAt":"2016-02-01T00:02:02.763Z","resolvedAt":null,"summary":"\"dead\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', 0, null, 1454284922763, 1454284922763),
  (2, 2, 14, '{"id":"alert_01manak2vdf6dsngy1n423bppq","type":"incident.opened","project":"default","incident":{"id":"inc_01manak2vaf6dsngxy83rt3pmy","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.418Z","openedAt":"2016-02-01T00:02:02.763Z","resolvedAt":null,"summary":"\"disabled\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', 0, null, 1454284922763, 1454284922763),
  (3, 2, 14, '{"id":"alert_01manak2vdf6dsngyk7armk4d4","type":"incident.opened","project":"default","incident":{"id":"inc_01manak2vdf6dsngy92bvgvaz3","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:02.599Z","openedAt":"2016-02-01T00:02:02.763Z","resolvedAt":null,"summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454284922763, 1454284922763),
  (4, 2, 14, '{"id":"alert_01manak2vdf6dsngz1zs67jmvk","type":"incident.opened","project":"default","incident":{"id":"inc_01manak2vdf6dsngyrqe3kxtjg","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.238Z","openedAt":"2016-02-01T00:02:02.763Z","resolvedAt":null,"summary":"Every attempt to \"dead\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', 0, null, 1454284922763, 1454284922763),
  (5, 2, 14, '{"id":"alert_01manak2vdf6dsngzpy7hbhf00","type":"incident.opened","project":"default","incident":{"id":"inc_01manak2vdf6dsngz97yc4ce02","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.472Z","openedAt":"2016-02-01T00:02:02.763Z","resolvedAt":null,"summary":"\"fifo\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \"concurrency\" or \"rateLimit\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \"deliver\" is running."}}', 0, null, 1454284922763, 1454284922763),
  (6, 2, 14, '{"id":"alert_01manak2xmf6dsnh039559fayr","type":"incident.resolved","project":"default","incident":{"id":"inc_01manak2vdf6dsngy92bvgvaz3","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:02.599Z","openedAt":"2016-02-01T00:02:02.763Z","resolvedAt":"2016-02-01T00:06:02.867Z","summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454285162867, 1454285162867);

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  (1, 2, 15, 1454284800960, '{"at":"2016-02-01T00:00:00.960Z","durationMs":30,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  (1, 'rej_01manak2cmfq8awywsjthjxy4w', 2, 1454284802343, 'stripe', 'stripe', 400, 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', null, 0);

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  (1, 'aud_01manak0bjf23sb5nhw9xvd9q4', 2, 1451606400246, 'startup', 'source.create', 'stripe', null, null),
  (2, 'aud_01manak0emf23sb5nx71crcq2q', 2, 1451606400357, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', null),
  (3, 'aud_01manak0w8f6dsngkb2dhped7c', 2, 1454284800785, 'HOOKLEDGER_API_KEY', 'destination.create', 'well', null, null),
  (4, 'aud_01manak0wqf6dsngkkk0d7pgmr', 2, 1454284800805, 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', null, null),
  (5, 'aud_01manak0xvf6dsngkvs7d2mnvw', 2, 1454284800819, 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', null, null),
  (6, 'aud_01manak0ydf6dsngm1jq3vjybg', 2, 1454284800861, 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', null, null),
  (7, 'aud_01manak0yqf6dsngma2wyz2kt9', 2, 1454284800870, 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', null, null),
  (8, 'aud_01manak0z7f6dsngmj7fv4yn9x', 2, 1454284800889, 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', null, null),
  (9, 'aud_01manak0zwf6dsngms41135nq7', 2, 1454284800908, 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', null, null),
  (10, 'aud_01manak109f6dsngn57w0vg3b1', 2, 1454284800921, 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', null, null),
  (11, 'aud_01manak10gf6dsngnd34ee5kgz', 2, 1454284800930, 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', null, null),
  (12, 'aud_01manak10nf6dsngnp7wrkz3qg', 2, 1454284800935, 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', null, null),
  (13, 'aud_01manak10xf6dsngnsc0rsnf3c', 2, 1454284800942, 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', null),
  (14, 'aud_01manak112f6dsngp56tf1djm1', 2, 1454284800948, 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', null, null),
  (15, 'aud_01manak11af6dsngpb40msgha9', 2, 1454284800955, 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', null, null),
  (16, 'aud_01manak15vf6dsngps97bwy99n', 2, 1454284801102, 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01manak11zfq8awyh6aq0vway5', 'dlv_01manak15pf6dsngpp8w1wbk0d', null),
  (17, 'aud_01manak180f6dsngq07jfk681n', 2, 1454284801171, 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', null, null),
  (18, 'aud_01manak1bjf6dsngqbyxk2qedc', 2, 1454284801285, 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01manak18xfq8awyjtgn0es5yx', null, null),
  (19, 'aud_01manak1gdf6dsngqm00tskysj', 2, 1454284801439, 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', null, null),
  (20, 'aud_01manak1taf6dsngqv9b2wnha2', 2, 1454284801755, 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', null),
  (21, 'aud_01manak1ysf6dsngr26y2net6z', 2, 1454284801898, 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', null),
  (22, 'aud_01manak292f6dsngrpy99hzj2t', 2, 1454284802229, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manak28xf6dsngrfb2na4wcd', '1 matched', null),
  (23, 'aud_01manak2bzf6dsngs4hp4jmxbc', 2, 1454284802318, 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', null),
  (24, 'aud_01manak2d4f6dsngscvqd6c79r', 2, 1454284802358, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manak2cpfq8awyx46krne97p', 'read', null),
  (25, 'aud_01manak2dxf6dsngsq11ymkvhg', 2, 1454284802381, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manak2dsfq8awyxf9a7nbm0s', 'admin', null),
  (26, 'aud_01manak2f5f6dsngszewwa10w6', 2, 1454284802415, 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01manak2dsfq8awyxf9a7nbm0s', null, null),
  (27, 'aud_01manak2fsf6dsngt1r5tz65d7', 2, 1454284802442, 'HOOKLEDGER_API_KEY', 'project.create', 'acme', null, null),
  (28, 'aud_01manak2g0f6dsngt94hx7kyx3', 18, 1454284802451, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01manak2fzfq8awyxmpxc374zf', 'admin', null),
  (29, 'aud_01manak2g8f6dsngtjk224rc02', 18, 1454284802459, 'key_01manak2fzfq8awyxmpxc374zf', 'source.create', 'stripe', null, null),
  (30, 'aud_01manak2h0f6dsngtz0taqqgkr', 2, 1454284802482, 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', null, null),
  (31, 'aud_01manak2haf6dsngv2qac1g87j', 2, 1454284802490, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', null),
  (32, 'aud_01manak2hqf6dsngvj26gjt0y9', 2, 1454284802506, 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01manak2hnf6dsngvffqefwkzk', 'stripe', null),
  (33, 'aud_01manak2qaf6dsngw3yc5289yd', 2, 1454284802685, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manak2q9f6dsngvtqvyfjdvm', '1 matched', null),
  (34, 'aud_01manak2qmf6dsngw85yn3jndr', 2, 1454284802689, 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01manak2q9f6dsngvtqvyfjdvm', '0 of 1 done', null),
  (35, 'aud_01manak2qzf6dsngwrp75nbzje', 2, 1454284802706, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01manak2qwf6dsngwpb317kgqx', '1 matched', null),
  (36, 'aud_01manak2scf6dsngx0gpfrwkp1', 2, 1454284802749, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null),
  (37, 'aud_01manak2vhf6dsngzzfx3fpjrt', 2, 1454284922820, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  (2, 2, x'010000a211fa23c7313687e9075f88fd4d57b840e1681b08f46ba83af8a4ad2facb150814cca9d10c87b2db4521caf179c36e022a73e212d6a51fb49a8d5a5b7412370eec650b7851a5b6294f7bd09e9861dc5fd1db3e645d326bce6fd9867d5c942a78d4286b7eb3199fb218f9b678948b1ee1793c96ed3467295c957f549215e1683740920e545b62917e52d02b6d5476ddb468eaffe8bedb133843ee62d34218f17b1e7f33be499'),
  (4, 2, x'0100002404a1e3f754840949ea35bc9f3c47eab812bc94a351dc033b483e1326127d9240ffbd3eda7b29a74a5b5bd36b4478e7da5e2ee0caabfad1ded0983cefbfd675d6606d2657125ba5a30886a962e5093ce9b2b13df0dc065a9a70399428be2e08670f5cb4a0a4b4f076c2a35c9e206f151f83d03c12d996f4c5080c8407a1f45baf234990f9bcc1753bc3e5c69101a723086873e9edcb0a27bb90e09e5f3f1a16'),
  (5, 2, x'010000f40bc9d53fb2519e6f43b47dc08493a22179a23ddff4df91169af229ffceca1ab7602e2c6359157928e15c482e5f9dacd64d3b7cdc07b48b515458e0e8446319cc38358df87bb679de3036e4d5c7993821919de58b6faa1195332f3afbc4e9e316cca1649327f96c25a989ff5de024817180ad2025e4b5728108b5acfc8719a2c601c42cee7b933a57d1c94b'),
  (6, 2, x'010000a0199587a01ef02370c06cb19cde8dfc5ec2389208b4ee35fad3d95e23fda6eecf153a41a234c87ae6976332d8026b6f3ff0860110c0943c6aa6e27cf358e17dcf4d102d7bdec02dab6102fdf1cfb83c6086c8209b0d40f528401eb1d7511a7cfd134244412262e6951f4cdcdfe79ad330714599744eb7c770cfe3087046b3e2a66d7539966e1d0fb919'),
  (7, 2, x'010000cc598be0cb3bedd3eacd85ea62c2fb982d893d70acc2451254732c118e756ea14ae1bfd3c25c269cecb30139af882d1d5550f814eebb80d39cde6e2863a36c2ffc327a2960f52fd1606fb8f79117ae69caeeefd56a2494669d1c93d14b18f7a5ebc25dd2c1a406464acfe5c355156d0a77ab3d517aecc1f195379f7bda9dedd7b305260362985d43f693436161'),
  (8, 2, x'0100008417b0b8208c745a1d10b9bcf508dbdbad4032e64584b83bc7f6b0128ef5a72adac8427ace6836d948e077a13254b343150c7f19ac35052ab48c88aa1fc34f2c4d1b34ff3cde38e93527c34b1ecd8f995ce064e4d7bc4089f5415161a401210c59448600ef96564101269120b5067f51a2898738f8736f9fff693476574e743561529bd95c65a4a4bb1df0d2'),
  (9, 2, x'010000edd82fa06c18dbdb0182a0e063c052dd69ffff6d600b2d9b0d89bba36630737cb0edeb715b76ee3f18ad2ced7b42cfd9a90729ccfbe2d94718632c90dcacc7e12959f30f6063d302880770cfb56f794a14c524f8170506ee1f3278216237a3f1bfdd5977e207d4cfb4303b7273759dc8a9d4c5d274eca9aeaebd11e7ba2676d728e070e47d4605c306'),
  (10, 2, x'01000024fb46fd92f10bfb078083d05f59663d54e3da65e347ca15765b03b908fff880e826b425cad6b6a58da13b80a82c7d8a9040828b8a5e2237cd150695879f8946e425edd7673fda41001ba208c5506e60941bc27f4a29d890f5452bf82375a05d8e8c2a80c64ba249a1517ae4043d7b555d9535071193f70d8222b7dfd62b3bf5bf8f9283f572c55e3833f8ea2a'),
  (11, 2, x'01000033cfb9af8e2111595642161da7eb7095aa854cee48f47f305ed74d39f60f7642ee3f9390888bf17de5eba28a55326dc17d7948e8764035a6e7410038cc27d2daf99165fcb7bf5aab6dc3bf133688adc18a82bd9057f60c4ab79cf2cd818fe32f4ae55cdf99582a7af92aade4ebcb385bc57cd5bba10cd3c188f3283e78bd40d97ca99f2553c99f82e0'),
  (12, 2, x'010000648945f63915459598d62779ef8c5294a2ec81fe35f791a7af99795a63b0e6463a7ba92b322ee1c33d0fd5baa4a119b824eca6f994d61ead3bc73814263ce7317cd74e11da39be65ffe2b683561d21fe15d3780aa7b0e89c5fe810022ba72ffc8381cc46ecfe72a02e7aa2741e8c74c1cf7e37cf419491133ec6fd309c1454834ac8358a05606f6e7afab944'),
  (13, 2, x'010000591648d10cc0f52eb46032aa2972ceac337eb0b07b6fe7cb0d0fd45ba0df6a9761196557fe93bc5b90ade7fa833a178d98397636937e05b2dbe79dba4d027e63e5c3f0a1022b2d0b844e6901c1e24b886b77b526204817ac7dcf8f639e8d803d0538e695f75d5c7abfee1727b9795a8c69c9786f604683870237d437ae877d971a5c214d4d9848e5dd901bf5a9f20db2129cd97bb34e52cee8250b357098b20b35541b92be28cde5dfdcffea922a6c1b77fbb335355ccc9f'),
  (14, 2, x'01000084e513c19f96193d59ba4cef427b7d4969e45b0c4e27dc481002436e1cceb824f3b0c3a2e17bca9e92ac59957c4f3b78b3321436a4f62d1b4421971f49e75ca87a0ed078639a4bd8d9c6911d88f174275939bd57838656f86d310676276a1f3843e56ef12331a2438521e3c7f1dba4ad0339e6a873734955039afea37e694cde7eaacd8ee85de37d19bc7df08c'),
  (15, 2, x'010000d2ccfa35580f7a43f470f054a35a4a588d2b12c2c1fde59b8b8476e67e48735256f9bc86169725baa8cc397699d6e16ccb18719f03593b3d4153a9b511e6d11d3be77aa8504e52e79f7d4d365e7d2a0e5217a0d189c67e798d85292f47f23d74b449fcf60b544028ef08d7c4fd176722f7802e8a1ad51c95ad0c57870033c70041ba8e188a15e1089560b82cf7'),
  (16, 2, x'0100001dca1ce9fc48cf06880d2d60251d8146d9ee8cd8f436e0be83ba906d768f67cc1832e71deefd54a2c51d983c42b0c99e7315ff3438ba63bab6572c756d36cb2b48f1619dab1c1e1b4c1f229014d71892ef522a5697e0fa577b59db415cbc8f2df0d1ba19cf780b35346804faca44b83a3e09e3d35da547d40ebd90693a8119dc7c2578f7541c96a4423bc80e78'),
  (17, 2, x'010000bd186d6acbb7c8dd913fe28b15dc100ad2232d3f82ca94e0b97a4d14c96df280f0ddce90d5ef2d81d505727a854581dd65f2422fad19bd4a848a5935b13f3bc694270000f23ba13a66a1948d435392c30416368fdb5d04ef2af20832ca720440d84a604e423da7378cbd07df34a22dbe4d8b832194a40a652a8e5f1257c69c84f6bb32306607ba211387e674fe228e6496'),
  (18, 2, x'01000047fd22bc1a39eda48c4150a0be24702a9c7a704ec07a9c86d25597f295edac05204f9b4ddeec039651cfcf761fceff2849b7cb010600c6d17fccfdb51f6cf68df34ff52ebfc66450cb1eac3126b61fc36325ed75327280791f26b3568ff29a9bbd023757bf624ae6082ee79a0150333884eb480fe205b29916692cc4603b5abb77d6785dcd826d7e530b0e7f9580cc22e1'),
  (19, 2, x'01000048760ffa4733af98dd07f5f69c2e792ac76c3b1c7c894ba13430be1db29c3525581f752782d8715978c919d974781c8cd5b02620ec70bb484496aaaf5879ef0834c6a9e8c6675921e3cb62a26a16faaecbe8e4fb1ff8d25543cf1d44a2634fefcd292d7153f8be26f15f442781d2c06d8451b7017d5ad76ddb74d4240588496fdcbb8cda2166bb7bb61ae96d071b61'),
  (20, 2, x'010000ea26e1fc2142274891a06681941e999a38d5e999c0e9cddaa37b81a000a99ce4a28566667938ef1a92deb88840b47a73d2c3976324d80aad224f85695509e0721d924ca98fd3eb824fa8525198f51dfd926ac1f709738589cd9927f08f9aed07143c5680f93bc89aac967b0ebbb8767d97e67dd9e1ec34dbbe3a4053a7c6d3511c95a268aaca24d916736a09b242ed'),
  (21, 2, x'0100006e35aa56847d2a55a0fc544587327f1881a9dcbccf4daf32745b63bdd4ed5ff36393940b1455fa6c981f18e4beb4562904b3a1fc2211082e1b6128fffeb263299fe0e61a2ddc5a1211958f8e3ed2886bc9249f2a0c142b2c4232c73ef4865a99c10d60c1c999e3c2fc3ccfadb4e4fca09a6ae31361db5aee2a47787cb9ec9cc12678deee3a71e680f70b8ab714bdabddc0d3f7'),
  (22, 2, x'0100002b54538ab6655c3825723dbac176f4d3459febba8bf9261a5fa7b0c382aa59c5a87bfbff367831d262a75e53b46f810b4398c19ee3c8b74d173b41cef14574af07543b122195078babfcf77a3ebb2ccb4b3fc4279bcff32aaeddb07a16fba4fcd2005bb02763a90442f13664b5f71461a40f8e1fdb'),
  (23, 2, x'010000a1a0d3c5e2528118f0ff4888560174440e6273d8a04fbe82346513fb0b5c4e261333ce206d9ceda86fb641e5f087f78b272493d97b51649c9f15a1f9bf33f5f20c3eadaf9d007ef65ab6fa67b922c33aa90e09cfd3425d845c3fcb6e918cf75aea3fdc80dd2166ae9b5048bc64f2d413a1735dd4390ab7eb09d5c68f3877d5166efb45f85fd98f'),
  (24, 18, x'01000097a688f3f5d3c9c77498ffa07178122de202ea0cfc0ce96f31f8f98e471b6a6e326bc25d7cfb4bdd3bd40968b4495149a9b2da7372e4178b37bb3c66d04772e809e262c7e721bd9b0c1237fb1df5ee4b50fcc95c3d0e6c5168d92449895865cdb209dfa1b335e71d225da243ae059879cc1168c346c58932386b67f58d6f335490372c672df445e86578d3f0ab86ffd7de3e962ae43c1a46e0a2590d675aad2432bbac28f947'),
  (25, 2, x'0100008b86605691e3de2859bd3621e64f3362c5196fd78331495fb035e268b4e9a5a524624431607a02be2c907a32f3b2c68c76cb268274788432f0848f3e6baa7ff3a7451725a40b5a564855a35bca1ca039bd6af17eb8b9f66bdc7ee0ca712eb4c4f890b8ccf00c');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  (6, 2, x'000000abdb1c1499397cf0b79b804b25f03ec14930feba07e429a6eeb1efa67cc0dd5e07cf26c2d37ccbb2fcc370379da3eff7874f1088');

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  (1, 1, 2, 1454284801028, 'http://handler.test/well', 13, 200, null, x'', null, null),
  (2, 1, 2, 1454284801112, 'http://handler.test/well', 4, 200, null, x'', null, null),
  (3, 1, 2, 1454284801113, 'http://handler.test/well', 10, 200, null, null, null, null),
  (4, 1, 2, 1454284801235, 'http://handler.test/dead', 3, 500, 'server_error', x'000000ff7f57cc4d9714e9c78265744444270c56d1a6906cb6ba30efd2424c2dd885b337de97b9cf54473ed76d33051c9e9e8edeb473385e13302014aac4159408183e40f436276af0ff76f45d9bec090bda04e30e5cd92dfefacbdbb3cd3a1d54150062d993a5058a17b6c9e075f26be6ecf3b0cf6a215f', null, null),
  (5, 1, 2, 1454284801302, 'http://handler.test/dead', 9, 500, 'server_error', x'000000564f48e36102c06b379cb9281c77a4aa067de514afd7b2d8d30c632ce80cf7de77169c0afebcf3091f119ae8437af60f2e14ce43fb25ff45c969c0d9e0438f64a1c157d7967b7b0d676fc13d489fcce630348540bb00b963bee7ffe061e21c7131367fa76c5e679d79d5decb71f221c0b8a35c1554', null, null),
  (6, 1, 2, 1454284801700, 'http://handler.test/retrying', 17, 500, 'server_error', x'000000b8357618f4a2a5e0a7aaa5e6b1078995c7a070bbd9ab46153504f481daa3a4c07d761d06361e630bcacdd8b72a468ea26e00908a1cf839a88d278087b1e6bca18ee9b47db61e48c80efd475ada3c1dd66399473b38e810a44e9da242e71110d30fb336e08e27b18cc5e7e16df26a0e15d9402b2805', null, null),
  (10, 1, 2, 1454284801399, 'http://handler.test/limited', 18, 200, null, x'', null, null),
  (11, 1, 2, 1454284801418, 'http://handler.test/disabled', 0, null, 'destination_disabled', x'000000aefc0add65603c5cc6e1bc28f0b4cc8970110b3e5347ad110836483dc9e3341ba4265340335fbca9ab1c2e2f7e31dc51191691c061e461eb8f7bbcb1fc2844710c4329ef8d7d23834b7262e821705a571ce8a202fd32c6c1a34b9003aa25e39694b4c390c66f96eaf4', null, null),
  (14, 1, 2, 1454284801481, 'http://handler.test/fifo', 2, 500, 'server_error', x'00000054ad394ee6faff2d350e29331390e2f315a1bbc0e7ed635f69272001e043c2499f1faefc2cec0337916ad9b049c92155c8c83ded91f78e485feeb1113b92e184b4e601126bea8b12a4a51708d050af19634bb35a5e6ff6d44a941aa0dc696fc5a22a07a5f85a8267db4b6ea330fb657b43fd457617', null, null),
  (17, 1, 2, 1454284801795, 'http://handler.test/keyed', 4, 200, null, x'', null, null),
  (22, 1, 2, 1454284802074, 'http://handler.test/well', 4, 200, null, x'', null, null),
  (23, 1, 2, 1454284802270, 'http://handler.test/limited', 40, 200, null, x'', null, null),
  (24, 1, 2, 1454284802602, 'http://handler.test/well', 1, 200, null, x'', null, null);

delete from "links";

delete from "backlog_tasks";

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
