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
  (1, 0, 'data-keys', 'data-keys', 1, x'8f246a65b6e4c74e2c795981102bc0a810e1d2ff02a1c2cf43397a3972361ec749c626e324bab5dd6f0ac14e770ad06a2e606ba80bb223c3f513c00c4db1e79eb822b7a75656b1ed217756c9df800d59f2740ba7a074330e052a4226c64456de4b1dcc8722b2edd13b11be92a6f2eef9b0652e2416b8e2af5ea5f98f7e33cff732c2d7ef462b92ed38a2539accc5b566ee65fe2f11b5ceb9e4aae7baa093b70ebdd629ead94c8a414fc63c1c5c', 1798137739989, 1798137739989),
  (2, 0, 'project', 'default', 2, x'8f246a65b6e4c74edcdbb07e40cd2b61672fb4387a6b4ebff2fc62f04fef5328fc3477349c4a785b1de0920b23a6b82408f03ce5939f97cce751375ad18f5066250e', 1451606400138, 1451606400138),
  (3, 2, 'source', 'stripe', 31, x'8f246a65b6e4c74ef432d61c3ecbb8ddc4a859d17df12e40ac4b85177ea1db8dcd2e0a2fc220e588e9a73bb85d333b84fabbc1eb82cb5eb83703f5c876b4ba9c4e11d04c07846fe1fbcbb7956757a1acd6fa858178eaf99c3e330ccfb2716af5d2d6fbb3215c316f01bcad0b5c11b07149751dcb9893aed76703dcfc5d47411aff83db52b08bea06feea0c29cffcc650d388a6472e8239a552c465d3c17143eaf8705f95e486dd89613c98a81755068a661b5d6c3c86e7067c3c31cc7c04ca3a7a58fe7ccecf9a5b9fca032560ea4643a4481001f8cc8a97a0c5dc039636266b99ae62e9f46171a850149b582d7fdd9cb33783d28f5dc07c4c0ed2cdce83932a8e2ec759d4c206a5b23b78d3d185caf9852d46f3d95949fcf897b63c12694cc6cd5f3c4555be532c1b2f62c89442aa17068ec46fefa75d37e3b133128b0b6bbd8e3850a87b1994ae562497ffbc73ce4f47b15e6db5331f1913b2af953f69ac19ee16ab1dba7551333e28216b61e1649ba91a2e34d781733bea4c50e22add6cb521c8d49d34a55714fa8f2b3185411e065949677e89ea4565621d59c02efefcd3679876825091ef56d341862ed67bef4657316e717808f5380b408cb304c681199402bacd9662', 1451606400141, 1454284922008),
  (4, 2, 'destination', 'well', 21, x'8f246a65b6e4c74ecf6e7009c358b9058c045e02bce10f7df0af4f11b6c7eb83f29c1e7aa35d3c3b09c8524a0f86f710497da3cf242876c2bb56ab47d19bc316976fe2955209ac76be555377ac581fa642639dbfb0c7556aefa6eb56b6d815350e487ea0040a85e3c91e29e81569b4dd1978dc7a4f4d4dd737f2dbb8c7558d706947af78c2a994d46f07c00a09f1702fbaabe9f7473ecf158e483365e93dc650843f9ac74e8d4a8b6730198af20081af2c08b827ded60894672a6ffdd515187f18fb5eaaeaeecc3282c8b7ea964b01c99265d49bb21ed350a1c4a331c76b287d4ab8dee5cc2f4e83538fd6715d6d1f70f198729f9f0124fa891f23f33d6e352f49874d9ce3c09495ba268d6288e528f6b37ad5705da78eb33da14a4c56372fb3ced3f76e55f3c8bcb00f2471401ca7b1fc205c2911fd32d810278e3a7fc1e25cb156d8782433bbdf2ff473e158b49831eb9f16dde266f4a0219b0ec607c85f784fe6951a7536ea960e99d8bab9bb5994aa0b53c84c1cc18558548fd5b4fc925f6733e8021f2c4577698f1195247d641ba4627fdea211a906b594177d8478b357a2741fa9eff0d85209c18dbf705dd43a4455bd3b1b234e178fc5ed32d47f2a2349790867dedc953b67bc4cd991ac1cfc60f177b792f5ae9f4d5b69c646d824c1d5751e5c7eb28abb8346fe0e7ee5065db1f45db716677535b9c7d93c52a18f2deee7933d641b1bcca1bfac674cf4de88b50139f51bc1d1783d6b5fa2ff96dfaaab1f5e7667c68f1c3333ca7df7ec0ad070c8f828c9b7a38e7ce804ef366d24089d8e0ed8f95887fcb02e23717330df720a531b0db3c87c4cca421d5a4159eda6335dfc9f2e1307a6b9b950db0f75171f28b6a91615a79a071aa46e400bcab84ba1c8c5bb9df6f2044860efa4fb43a15ed787', 1454284800614, 1454284801695),
  (5, 2, 'destination', 'dead', 6, x'8f246a65b6e4c74ecd2fbcb4d099d9d6ae941353439fe8152187970362188211f439d8851f857e39c04dc0d38fee684abb1f93cc0c29042649017089c99d8b40093e56f38ad73a25ed43ab60f0917c61d52dba9be18524518c240c7531d9cdd8fe4e81c29d8972679303539780c94af40bbdabeb288b6a09af6f43eaea57361c453d0baebd89742e709d5401f3f889261b7f26876d2a79cb2e7a28b33c4aba310ad5b7d8da63be034ac5a10b599d08ecb8e858d7a05f3e3ec181118a911595bf12369e1d18d98317280c053d2b50e294955ac37050eeca794b4e1cb65eb5191ee91a49a59050d686bba12d0adc7b75430c9837edbb5ee626d404e727afd30092d9c1d46a2d8f96c7e68282817d7e9c5928951c0ed3242a7d8da5afc81a3ee2abff9ab604e8bdeee4ab3d6c969c80da0845ca160eb7bc33a8da9abbafb8f43165799ce2db34991e816d2b19dd13e06ddbb19e9b0f36ad5d6e08844fca1d52e72edc76cafd712e47bfd83e457bf7b6f8b0bfadaf64e11e8919e6f414bce35b1ae7e0723742d898772b8d470236b15808d9b86fc523bd0cb5a5d907a17a85b2d75dc55d119bfbae7682d323a1a79f38c06110e1c76fa8665d31e9cb76fea2d0bc145f04edc2eabf598dfcaefd106dca6cdd4f949d58109dbedb56ea0d7658168fae279db727c6653fc5c137c7951adc63b55d59df21fa7cbf08937a28bfe0e6c8fe38c620fa37d26a44099713023757224b5a73ca06c652e821a034fef801b6ae69a0c96ea9a1e509325a16b37c02432730d8508a2a6ca4406130c82c2e82582faa95d9040bfed5f05f81543df85e05d02f49d760f0fa596796ab2bbda2370b606b573ac0003454f02dffa288f21ca1f9cd7c176034b31d2d2544367c0e8b48dad8d360eca78c', 1454284800645, 1454284800645),
  (6, 2, 'destination', 'retrying', 19, x'8f246a65b6e4c74ed4891734a92df975c65067857b8a333dcbc5c9f53cb1cb9887830fe610c15181aa521ec24a8e4cd4b8b280a02e9f4fa8c4eedcf3cde40ef8c00647b647d11d4c23052eef5d4826de73d13963d03f53cc401299e79d69f1ac7babe6fd35e7467fba693300e06d0984664671b130997747ffb8e23a3813d2056f5cd49079e9e5c35efe75afdacf230345940e4c41bd37f5f54235ce8919adc9bd716c5bf0ebb8ccb69ad524350b9298a9b897c508124160bf79fc962d7d1fce848738be3cd24b7e9ddd8d36b661df31bc140414bc164223d1d70bfc7e6ee5df225ff72f505cea0d881a870cdd2f42e5755797fd624bd2e28085ce74ebde29b558ce59048104b5123d76ff869394ff31081dd09f3ba21e8abbe418bf1f8dfdceb84464bcbdb0eab29a3341631d573b1ea45a09a533756f4e5fe6f111d42b8955106b8ae79fb4ec463252c2e2f28115534bb6bf4df83781d19f8e3a1ad6edae55e1d30898b76660967ca944f8dad9e991f7938412bd7ab619d583c5664a5ac58742221d9ec2bc8b454d76e9f9b2b57336694adcd48721a8070570411c9b09ba516026bb64094cc9e492d261a6a9156d9b388fc655cc76dfbb1198e966426dff1935950e339979f3f678b87471f6345dec2875f8e5827f04a8104eaad44b46b28ffd41131bcb2a326d5f147c79c04ab7b097795a7e45409a854d17b8250aa21c679a9e20090243a0039db8ac5a0352000d501c2d0a2a48a5a47f05474fc027e5124a7261ffe62cad9a4a4f614d9d606f597e5fa564ad8e86aacfd5986dcab5e854dc8045636f44b1d5dd82ad15f5ed8f3d4c699d92c628dc34724e215d9b8460a280076bbbd4cc1cbf9d69252b07eef6f0c7dde86c4d41bbefc0edccecbc0de967352e5d71063708fddc94a35233571f760a6028586e50f9cef3a36c15101e60bd448678f4dad09012e8ed3f690fe972d0938b79c6a5128c', 1454284800656, 1454284801211),
  (7, 2, 'destination', 'hanging', 8, x'8f246a65b6e4c74e27f7e279966bde68a276f4840567d6893851814d01448e7e049983fbeafa3640f6465a7572480648d26d76cb14ca7d9e2970983b817c5f0c10f84db2e409dd99b01920ef01e56e115c4e003b9bb88d854a9d87574a88a850bbc9ccc870ec20073a3528a36f4608aaf2588cf36ff372d62a1a71e1820a3e5182ac338a8e7dada530eacdbac424f2405332d290d2639ee822d58ba31e493894de406d68c194b99d5e6bc71a808962e444aa51871d03bec447e9b63f3701796627fcffcac036c2e984b36c73276472627af5fee19b92379c5067ae23d6d1e7bb6d21ca6abaf8b40c0d0c425d83748c82e8937228bc28e859d967e12a37ee5cc31f633ede41ca581ae9899823d7e0f6873e90fe21fbcf8bb5ae025a421a6663a6acfd6ab2764ee46fb27733f85a6dfda854ac94ebec8e52b60ff636d3a4a8d6d1310a9a2d57eb58181972657d1b4c81810391f557bd7cece8b5724d4dccf260fc0067985386fe656be1e40b125ad3dba9d1bb3b63ded29468a4b6727e48049e759d1559d6760b3db4bfb1b6be46d608bac396cc2a7229ec6ad4f263cb70bab41914875799aff161ed80e21bb59597e0256cf2dad42c75e04378260ce511bcae1efa6763fba7442d50babed1ddd0dfc8f33f1737780995faaa5cc7ef4ff5ff34ead2727aa37e053cd9f26380839012dce5d928af575d72c93788a6c233151d3fea9999e337fa3bc9b3de93667d39b7b70c8b91862fce74e0803661cf9cf624eff5a92ef0386d8d3eb85e238c009d1a1474a546165ee5696c5e095b5fa30bb3b5aa2080b5b5303d247b6d54ff52025149b4b568b59371afaeb7f801f63985c9117120f5413699d720d7c2994d9d70d61f5006d050ee3a4c9c8fc4c760143d2fbbb62fec5c285d470171245877ba26a767', 1454284800689, 1454284800689),
  (8, 2, 'destination', 'fifo', 9, x'8f246a65b6e4c74ed878d750f528f1caff64da078e56f308ca49c4fe415246b1fe404ef4ca90eae3346897eaaca5dd96a22947c9a65f39d7e611ccd87968d9fe730be9146e1301d30d934a24fbb54f976e772fbf21fed042e74bf039eba9684861c6221c057227c75d90bf7fdd83611b1fd4fa78f9c279142886cc7aef6b4d3f4b9e5fdf1ebeaee63b64e94c614eec09a23d34946604c7a1b1fdb51b73c66f55c490ce8ecd4548a8088ed346cebfa77ccdb0566d46097ed557e0ecc8f6ce51400ae04fee73620807d283f1626a2e4e962959186fa6d0d3ba2e4725519d5dfd2f69c17860d07faebc95695b1b9dfc93826f8a8be6afef75bb59c1eb88fcedd3d33ecdf2ef49972065f65b493960cf97a0010813616307d45f4260a3a34614ffa79c4f8b3cdb3e9f1eae79e28c05633332a2ed6cd9e798446e0b62d32603703c16fc6ff2e40773b1eef24700910f38e590443c6f0ee8de7a6af5b0af89aefcc8daff149b92d1ed61d39c7408ae5f94f712f5f2de22e87db41070b7af9530b78d0e4f4e5cce346b6915c420bf855bcd4cf3a3f96fec1928d2f4a93a3180bb4632c1019850d59c64b04018d7b10c7009d0f3937bdd523117409bb9fbf6ca98c982019eedc5eef83f8161fd5e8c795d97c5bb33c79ebae0c8534e6b2133cefd3664d471d33240bf641f2d99b5e9ef99289709576f06487c460b4e1264ae5686d38b0713b54a5be93533051e4e78d1bfd6ece2f4ea7fa89a563254ee3b3bca8b29d4a85494283ce3151b588b82c2f248f037ecad22d413e8e4f72cc78a096ff9304ca1cd35611663413be77e80e5ae02b85313177f0e07e61a8d7af48767b165913f7622450243b7cc9dba09deeaf913401416935aded3cce456102c7390a135dc284080e97a2337b2dae55621ee77d5abe83921fde38eb9b7160b3a892f4408', 1454284800695, 1454284800695),
  (9, 2, 'destination', 'keyed', 20, x'8f246a65b6e4c74e04f5f82f6665421fed291b1e3da9402b338210822084d0a3adb3646643ab7a22b4eafe02d156adffee959ce912c7b3a8e6c233c775c7c0581214a9f589799e93b4d59a0f2906268bff3143fa1021f6234011cbf2694427ffa7edab0b74851457becfd299d412321bf6aff15890019f5f4d552a6c5bfb6b61117c71d208647e0502845e8a5ee6531fba1b42cb1b1cd168ee0b3488dec337384c2ee6f5d412e62a34648eb8fa2f6d89f392c42a5ec064314f500af114506fc0cbe57d3c96b51455a54628b27c446788f009edd4b9d84bd0a968ae95625799168d3035956f86c4b8618969192e3f81b4246e9a2e9a31ca45748e5ea5e36599ac5e48f5ca71666e1cb7298a32e164a0670d26d5c280d291e625d9607be6ecaf01c9dbca4c7f4ec513746593070092c0102f3f705e844036d3639b15b786d6799d00417fcf892a50adce79ce84dd0eccee07c4e8ef7790d80fbf7fd77707d910dae4bad74f89a0f12b4b27bed82836b12947deeae0cfcfc401b719c2cd403dece256c19f557c1d5170e86754c67e47cf03fc4303f97d9003c453fba81b513003be591311ee6e66538fb2884df6c99d6df7cc7c27270ef20d29fb095863245f7833ca66a5cf39e8aa6de2669a664f377c0ce7adacc3f1e3965d3313bbdb33c26892fd85df9aa73e288e1468626e9bb7cc4053754b448817d26854c22dd2b82fe8470bbce1542029f72b24615e1196aa4f1289719171caf3053c9e2431ba0347210e5566fe67480d785f5ebcc5a7132f26d03aa8b24c84ed4500e87699e0e54ebfccb7b8fc270fa33674cb251bfea74f5da23f289a13590814962a2044e7a15f22449838fdba9f84591e0e1b7fc80484a15f198199a1b9cfe09b8095ce816a12b1cbb8ca4b30337a55597718578b2bb60d0652d07124e55b84ef668dd3b01656ee945117129184cba5482a0f8627da9be88bff32721ff2169c873c30fd3f477d9a061c4b1394ea7ce4bce9862cd6', 1454284800700, 1454284801313),
  (10, 2, 'destination', 'paused', 15, x'8f246a65b6e4c74ea288b59b9de25e40510be29fccd34e72fad12d0a5e295db7ed17084bba11711ed0248243aeb7cd986af0096d5eba182f8bf96a5068054412ed2315e3debe280695f60be64449ac29724012951e02bcbc32c5e0f75ad35cee214fa26032e513d3e26b06c711833776a54bb19085c412f881efc55c541b4ddb78f8872aee7722b9f4ceecb9c6ac50af88f1e77e5239101ce14382cd8dfb31de293efe8bf328cd6ed4878ceea6f438952e37a09943d2389679ce26942e4f2f312eb7d40f8e2c3116fb2ec37eee1cb762b2266aaeb1f60de2e02381065c8811cc704b993b3de0ffa246043aa1a4ee81d70b79fdf85476b9b6a02f9409daeadc1606d7d82ea756b55d99e0bb175ec05a849df1504d5eda080c63d90cc0363dcced7e52da29db26beb621db46967cfaef890c469341012ae02add8c876746ec04a3361062ab09e196659a03ba9c90149e036d9ddf3e07dec0fa937040b503e9e3359e5f81c88bb1026025b09aa4a3fa649e50544b44497195621942f86ae40f7801a0f001788dd8c7d37367e4474fde0c3a96b6318ac2538b8f14d7794a1873c8e1c2eba9d193bec13747e3e1bb43dcbd5792a3753810e59a3f2365e2fdbaf3f98c63b0da9883f852f6485625a624987ecc6b4183cf2a29bf380814fee927394ba70e65f3c11377ace25bd4cb2ca78b4fd38493a7943eccc29207ccb20921513a423d8782c337672b584d2e6f17491f2a39a94e88669ff8845315921551382db02e633fe7038114cdc1da8d4fc45feb12f62a95c05e19aa9643232c137ddda03a5432239e503e951fd02d0527c7694d81eaeff225df3711453ceb62e86717a86093f7915b9952812e0d4d9ddd71a691442247e6cf7285ee2aba8adb0ae8c93fe461d72b691b137aad7c5f0090b348f4cbb56ec215aee6204c4796a88759b56b204daca0f8f90f528bb05b3ba3b736ba6b9a58d6682fb3ac1b5800a4c1663f74edee76b72d4b6186211bfc0b1a59941f6c95e3fd5d0e3e7e774d314eca5e', 1454284800705, 1454284800745),
  (11, 2, 'destination', 'limited', 12, x'8f246a65b6e4c74effef5729f43e1b79324c656be99d092d64c91e03333002970b4b5a594b79ebaa28d96b70f7bbd4e1777716cf520f926105498a37da7675eb2d150b4baa24445d081fd327b44f4073e78a332d96efd97674ed962b3b1938be493c3b1ec048d38b6e9765f272ccda05ba83681df90fed7fa8b4323f130ce5949d4c7694dbfc6790998651d83d4434657594ea41b7bca9ce99bcedb2c53183e52383e87054bd1b8cb0003c594d4f699a38c24a56ecc53d9fa0269ec5559c49b9b3363244e2361ef7fbfc185a5d69ea2fa6420efa572a283dfcfb6896f7614c696250eb43925793d626284d1dcef5179d7d6527113e6da3ef8e2818b62be4a13e5796a50df29adf83fd3fc8cb431cf7e00df7abf83cb01310d3236950f68821bd50e5ad20abbecd1248515c4e910205ce1db8de2497c5b6be2b0930276bf11f7ad1932872248d0300a78acf0837aed1b39d4216aa23e91561f0c6c8661c6f31ff09690155ac7a1197f469dc5ecf73ea34de3818fb40314dd6cecc599814c79aaddf7ec76815859ccbbc37ad6a4af21562dd8f549d1f8e691dbcfc0ad58ab732c6716e726c0094ae4e81ed74c4ae8bb43de8009a8b8c7ceeb73841c147f679797631e0bdabfa4d1a3c423e6916c45f00c3f440b1764241dc36680791d977cc3f7be35153091f3d64d12fdb275298093ca518b4a057b5703c1992fa656526847158327a7a1b5895f23c44dab1d07a6dc2deaac339ec2b9e0cbc080cb1bd72a562a303fa78cf2f687a0edc374f5e43b28563a5e02c85a0f9361a1c97b32992ffae90b72d2d871473e25ecf0dcb7bb326691f4ae8022def6ea245e2afd68703442d40f8e59ecbfc86e3c42b98ed10eb2c914b5f18b97ba3b9c9d8b4f2697b02077d7a410b823b37d83394d1688278e5d73401b486b6565f57324c2f00de0a822da808cc4b63', 1454284800709, 1454284800709),
  (12, 2, 'destination', 'disabled', 13, x'8f246a65b6e4c74ed47a37ea5d3d93c8683c86ca6da204e5e73a85cf0f50525b8cb7f6908455e90b239045504f718eb51a7943aff46e39c6fb18c73f602bc8d6180863a241c35835f84e6fb5bfb1bbe823c53a885c29710c2d1038b75465a3e33de224ce79bbb81aacee18dfdff45ac4aeb35b32fbde53e029a242fdcadcd0e9f4e1576f0b41dd3cd5bf494963a801a9e19a90cb1aec9f3684d868298d7ed60a316bb15534a5c9e346280c41a190bd07b95584a1eb75eaf6e2bf74f01da6d37e5fbe3d824ac60aecca49b8067687271ecf68c16bf7e4564bc0465bdcce2ab1b253ba6f91388873d748112134754c0f8c94d2cdbacf2363899012efc8abae60dafb6d7ec87e30bda8ab98a3195318649669174aac6b8ea8644ca494ce77c4b3220a0c6572391fc66a12a9cb284f200d52274ffce9a9f8e9272acc3c7f1ad650021cff9013a0252f9ca601e7468a3ae31dc665fd9890220f1dc49f0fdf5165fa317993d6789b54a31c8d3c00f3b3050a1521a100bcfaf1db26ff31e24ac7de6b97d9e316c6855dfd5c6f3c0b7cc42e18a7f6a682a20174218548d1e06618a6bf514358ce5c7982a8ab91e06a1431464e40a3d84124ecb95af2d92114de06226240fd15360feb8807c966f04a67d2f1be9a082c3ac215dc37989da17bd2f92d6a129ed1432f7da921ec73fceed1183359492667cf3bc427cb3aad5aae160d3d2cbd952cc0bf08d7a3344b160bb4fc1a250a1686ae6d4e3ad0f2f1c6743d9d44f15d50efd8f836d5a6f045b3d205188a60b8fcc47c2f8e6fb4239f866f7f767d19f7ea2b792676e3f7bdf7a831889a79448d576e06bc09eafe586c4fbd7a7e017b1f8f8d1d3eb1ee6582d74e8165db0510e54d1168bdf555ada353bfb63aecef1eee79918815a12c32027ddb92e51e85bd170fe0', 1454284800721, 1454284800721),
  (13, 2, 'destination', 'deleted', 18, null, 1454284800737, 1454284801093),
  (14, 2, 'alert-channel', 'hook', 16, x'8f246a65b6e4c74eec58775a6ec25cb5e52a740756fd9e7f937c073d8e9c031f02b056670790b1e4778ec7095969e2e962a746f37449ebf45abe8661e9e3a6d863469b182dd5d4e9772b1356eb8f955674112f9327d5056965032209f49f3e3e11a85752e63018509981e2a9b1cfd4915a4cb6ccc82313d71776e5b17880921bbf4197ab9050675ac30cb4397529e222f4c53f7903232b2be292c57714f8024a731e2b9173bfeb878cd0ba3b2506a5e3e1217811504b29e1cad7d2f7fd79e65bfa82112cc6a60eb26267ea4f5cf2226d78a513bb6dada44600d2153a83350de6d498fb5f', 1454284800756, 1454284800756),
  (15, 2, 'monitor', 'site', 17, x'8f246a65b6e4c74e026f2114692c13cccc2cb32d43423493509883fba3cdb01940ab647a32e153510a5a7290650783a621e61812b40bd457dc9e6fae1824e19d53503bb08a43b3b3876a20ec7ec171a9d856e35bfe8c1b4e54d8020fafa8c4116bdcacec81492568c84eb9d73f022644f36a571afb46d471f1d893483f14b473a8719e0e34d9651fbe6e9cce7a3c222472ed2ac6ddfdce5ea8d0ffe47921e6d0b99b379c92c78f2add6fb8994c3870f810a27675714ab636a72634fd0b7600c53f6942bd8d3a698cb42796ab64982228b1c6a503387ae011e9976045a9a466659e8c64ad5fe1c12281e5cf35a759b2be33b245f39bdf751f5a5733a5bf937d9e', 1454284800777, 1454284800777),
  (16, 2, 'key', 'key_01mamns082fk5830ws3gna84zz', 22, x'8f246a65b6e4c74e4b1432fa56ccfcf6427331324dd7704dc30474112b8b10c613ec050386b62cd4c90c13b7f5021b07a2d3dcca4453f5abee48b3c55346caabab3b58c0a6a9b469e640bde35ef01ccb96385a33be93e0ee40323e1694fab6c5e04e3111ecd9e959a9471fadba8ca48205d4c8c60582e67ca5cd4b72fac6cecd9fe535848e6e53610741b296c3c4db3aa4304111ace7a653bee1407747cb970ea56941f9a3c33f2a0305dc', 1454284801718, 1454284801718),
  (17, 2, 'key', 'key_01mamns08bfk5830x4yzktspkt', 24, null, 1454284801725, 1454284801737),
  (18, 0, 'project', 'acme', 25, x'8f246a65b6e4c74ee759678df0e4879a4c03755134f14891c75004a98ecb6a0992ff57068aeb3ad011bd33a45d5c107b92477ddf640ebc451270bb142ad346a4e0e6c6e5ec02', 1454284801741, 1454284801741),
  (19, 18, 'key', 'key_01mamns091fk5830xfhk58yx3h', 26, x'8f246a65b6e4c74ef90047a40dc9abf517ca6379bc72dfbb6d4adf0e456bcb6f993fc03bd9e15ffa797b489c91af39514c466dc8757d9fda8bab63f7bde69c48b0733b71e4693b5b61cca03ff0ee3777298659778873914df7270db530ad4ed8c0840dfb4415d75e70def8d91480790d87f2763efb751ead0c303546a83e4592282adb343760a0dae50599af15381d8194aa3d00f86ca0116ec0ceb05e08c6500bbe6b74b3f25deabc5f', 1454284801743, 1454284801743),
  (20, 18, 'source', 'stripe', 27, x'8f246a65b6e4c74e1991a15d3e55d5f914564e8aff3ad229f9721fd4867c3534c7a397ad765988ca3a8acee38a0a04280da42b128b461e92591d57b9e9ee061c96f57a7d89471c015913c42f4aef8ab78495e2cf34415e36f7c8eaba4e2673957665aaebe64b29a914c98fb037d1c3eaa5e10b2cbd06125596501a343127cd0197c0453ac98a5c43a7ddf6e0b7fd6485796195786a143d0b37eb732d10693817e0b2c723039967575a0c05ea0c811182c7265f9a4ea85da9d2cbcb50baa503c94cc37fb8ceddd34d769737d011bc57fd7cd22c2fc4a7ee4e7e5b624ccb7e0db613a28e0c0a86caa0631a1174069739c1c65b6a3462ec382f11ca2583b681ebae95959f478b0109d7a626537380f9297a9d260e77bf831c1eaff77b2a0281', 1454284801746, 1454284801746),
  (21, 2, 'listener', 'stripe', 28, x'8f246a65b6e4c74e6b66155ed438342ad90f24e0ee61d36fc932342fa0d13e8370087ed62d796a389f8e3ff2d3a0227406bc6787b748040b601b6b67aa0c6bba6dd571447b973b56e817ac70134dc1c7dd746f9f7886835d8d702f76b97ec2499387b3', 1454284801753, 1454284801753);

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
  (2, 'ev_01mamnrzb9fk5830h0c871mhrh', 2, 'stripe', 'received', 1454284800791, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 17, null, null, null, 0, 1, 1, null, null, null, 0),
  (3, 'ev_01mamnrzf9fk5830j2wdz2drcx', 2, 'stripe', 'received', 1454284800919, 'stripe', 'well.paid', 'evt_erased', 1, '2026-12-16.endive', 1454284800000, 'pi_3', 'cus_erased', null, 0, 'req_3', null, 'snapshot', null, 368, 17, null, null, null, 1, 0, 0, null, null, null, 0),
  (4, 'ev_01mamnrzgwfk5830jpffvhcmyj', 2, 'stripe', 'received', 1454284800970, 'stripe', 'nobody.cares', 'evt_unmatched', 1, '2026-12-16.endive', 1454284800000, 'pi_4', 'cus_1', 'acct_1', 0, 'req_4', null, 'snapshot', null, 392, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (5, 'ev_01mamnrzgyfk5830jyn1qek88f', 2, 'stripe', 'received', 1454284800972, 'stripe', 'dead.paid', 'evt_discarded', 1, '2026-12-16.endive', 1454284800000, 'pi_5', 'cus_1', null, 0, 'req_5', null, 'snapshot', null, 366, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (6, 'ev_01mamnrzjhfk5830kcyvt87h0j', 2, 'stripe', 'received', 1454284801023, 'stripe', 'dead.paid', 'evt_dead', 1, '2026-12-16.endive', 1454284800000, 'pi_6', 'cus_1', null, 0, 'req_6', null, 'snapshot', null, 361, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (7, 'ev_01mamnrzjmfk5830kt6wcfm6df', 2, 'stripe', 'received', 1454284801026, 'stripe', 'retrying.paid', 'evt_retrying', 1, '2026-12-16.endive', 1454284800000, 'pi_7', 'cus_1', null, 0, 'req_7', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (8, 'ev_01mamnrzjsfk5830mcp505j2j5', 2, 'stripe', 'received', 1454284801031, 'stripe', 'hanging.paid', 'evt_hanging', 1, '2026-12-16.endive', 1454284800000, 'pi_8', 'cus_1', null, 0, 'req_8', null, 'snapshot', null, 367, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (9, 'ev_01mamnrzjyfk5830mz3n6ddtc9', 2, 'stripe', 'received', 1454284801036, 'stripe', 'paused.paid', 'evt_paused', 1, '2026-12-16.endive', 1454284800000, 'pi_9', 'cus_1', null, 0, 'req_9', null, 'snapshot', null, 365, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (10, 'ev_01mamnrzk6fk5830nkbty69ajr', 2, 'stripe', 'received', 1454284801044, 'stripe', 'limited.paid', 'evt_limited', 1, '2026-12-16.endive', 1454284800000, 'pi_10', 'cus_1', null, 0, 'req_10', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (11, 'ev_01mamnrzknfk5830p5x5jmsewh', 2, 'stripe', 'received', 1454284801059, 'stripe', 'disabled.paid', 'evt_disabled', 1, '2026-12-16.endive', 1454284800000, 'pi_11', 'cus_1', null, 0, 'req_11', null, 'snapshot', null, 371, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (12, 'ev_01mamnrzktfk5830pp54rshp7s', 2, 'stripe', 'received', 1454284801064, 'stripe', 'deleted.paid', 'evt_deleted', 1, '2026-12-16.endive', 1454284800000, 'pi_12', 'cus_1', null, 0, 'req_12', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (13, 'ev_01mamnrzm9fk5830q7h39e2n9r', 2, 'stripe', 'received', 1454284801079, 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', 1, null, 1790000000123, 'acct_1', null, null, 0, null, null, 'thin', null, 280, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (14, 'ev_01mamnrzmzfk5830qpar14346g', 2, 'stripe', 'received', 1454284801101, 'stripe', 'fifo.paid', 'evt_fifo_1', 1, '2026-12-16.endive', 1454284800000, 'pi_14', 'cus_1', null, 0, 'req_14', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (15, 'ev_01mamnrzn4fk5830r3vqemk7vj', 2, 'stripe', 'received', 1454284801106, 'stripe', 'fifo.paid', 'evt_fifo_2', 1, '2026-12-16.endive', 1454284800000, 'pi_15', 'cus_1', null, 0, 'req_15', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (16, 'ev_01mamnrzncfk5830rn2shm6ydp', 2, 'stripe', 'received', 1454284801114, 'stripe', 'fifo.paid', 'evt_fifo_3', 1, '2026-12-16.endive', 1454284800000, 'pi_16', 'cus_1', null, 0, 'req_16', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (17, 'ev_01mamnrzrrfk5830s0akg9b740', 2, 'stripe', 'received', 1454284801222, 'stripe', 'keyed.updated', 'evt_keyed_new', 1, '2026-12-16.endive', 1454284810000, 'sub_1', 'cus_1', null, 0, 'req_17', null, 'snapshot', null, 372, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (18, 'ev_01mamnrzt8fk5830smm34mek6z', 2, 'stripe', 'received', 1454284801270, 'stripe', 'keyed.updated', 'evt_keyed_stale', 1, '2026-12-16.endive', 1454284800000, 'sub_1', 'cus_1', null, 0, 'req_18', null, 'snapshot', null, 374, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (19, 'ev_01mamnrzvqfk5830t2730hmesn', 2, 'stripe', 'received', 1454284801317, 'stripe', 'keyed.updated', 'evt_keyed_2', 1, '2026-12-16.endive', 1454284830000, 'sub_1', 'cus_1', null, 0, 'req_19', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (20, 'ev_01mamnrzvtfk5830tm5ww3869w', 2, 'stripe', 'received', 1454284801320, 'stripe', 'keyed.updated', 'evt_keyed_1', 1, '2026-12-16.endive', 1454284820000, 'sub_1', 'cus_1', null, 0, 'req_20', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (21, 'ev_01mamnrzvwfk5830v75c9270q9', 2, 'stripe', 'received', 1454284801322, 'stripe', 'keyed.updated', 'evt_keyed_late', 1, '2026-12-16.endive', 1454284805000, 'sub_1', 'cus_1', null, 0, 'req_21', null, 'snapshot', null, 373, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (22, 'ev_01mamns02afk5830vm67zf32p2', 2, 'stripe', 'triggered', 1454284801528, 'stripe', 'balance.available', 'evt_XCeweKkovZZNifb6oQQMvHMe', 0, '2026-12-16.endive', 1454284801000, null, null, null, 0, null, null, 'snapshot', null, 357, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (23, 'ev_01mamns039fk5830vy62hyn3rx', 2, 'stripe', 'published', 1454284801558, 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', 0, null, 1454284801000, 'ord_1', null, null, 0, null, 'frozen', 'snapshot', null, 320, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (24, 'ev_01mamns098fk5830xhedczvk5k', 18, 'stripe', 'received', 1454284801750, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 27, null, null, null, 0, 0, 0, null, null, null, 0),
  (25, 'ev_01mamns0d9fk5830xwavj4j06x', 2, 'stripe', 'recovered', 1454284801879, 'stripe', 'well.paid', 'evt_recovered', 1, '2026-12-16.endive', 1454284201000, 'pi_23', 'cus_1', null, 0, 'req_23', null, 'snapshot', null, 368, 29, null, null, null, 0, 0, 0, null, null, null, 0);

delete from "plain_bodies";

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  (2, 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01mamns039fk5830vy62hyn3rx', 1454284801558),
  (2, 'evt_XCeweKkovZZNifb6oQQMvHMe', 'stripe', 'ev_01mamns02afk5830vm67zf32p2', 1454284801528),
  (2, 'evt_dead', 'stripe', 'ev_01mamnrzjhfk5830kcyvt87h0j', 1454284801023),
  (2, 'evt_deleted', 'stripe', 'ev_01mamnrzktfk5830pp54rshp7s', 1454284801064),
  (2, 'evt_disabled', 'stripe', 'ev_01mamnrzknfk5830p5x5jmsewh', 1454284801059),
  (2, 'evt_discarded', 'stripe', 'ev_01mamnrzgyfk5830jyn1qek88f', 1454284800972),
  (2, 'evt_erased', 'stripe', 'ev_01mamnrzf9fk5830j2wdz2drcx', 1454284800919),
  (2, 'evt_fifo_1', 'stripe', 'ev_01mamnrzmzfk5830qpar14346g', 1454284801101),
  (2, 'evt_fifo_2', 'stripe', 'ev_01mamnrzn4fk5830r3vqemk7vj', 1454284801106),
  (2, 'evt_fifo_3', 'stripe', 'ev_01mamnrzncfk5830rn2shm6ydp', 1454284801114),
  (2, 'evt_hanging', 'stripe', 'ev_01mamnrzjsfk5830mcp505j2j5', 1454284801031),
  (2, 'evt_keyed_1', 'stripe', 'ev_01mamnrzvtfk5830tm5ww3869w', 1454284801320),
  (2, 'evt_keyed_2', 'stripe', 'ev_01mamnrzvqfk5830t2730hmesn', 1454284801317),
  (2, 'evt_keyed_late', 'stripe', 'ev_01mamnrzvwfk5830v75c9270q9', 1454284801322),
  (2, 'evt_keyed_new', 'stripe', 'ev_01mamnrzrrfk5830s0akg9b740', 1454284801222),
  (2, 'evt_keyed_stale', 'stripe', 'ev_01mamnrzt8fk5830smm34mek6z', 1454284801270),
  (2, 'evt_limited', 'stripe', 'ev_01mamnrzk6fk5830nkbty69ajr', 1454284801044),
  (2, 'evt_paused', 'stripe', 'ev_01mamnrzjyfk5830mz3n6ddtc9', 1454284801036),
  (2, 'evt_pruned', 'stripe', 'ev_01mamnryt5fk5830gxapt1dbsj', 1451606400243),
  (2, 'evt_recovered', 'stripe', 'ev_01mamns0d9fk5830xwavj4j06x', 1454284801879),
  (2, 'evt_retrying', 'stripe', 'ev_01mamnrzjmfk5830kt6wcfm6df', 1454284801026),
  (2, 'evt_thin', 'stripe', 'ev_01mamnrzm9fk5830q7h39e2n9r', 1454284801079),
  (2, 'evt_unmatched', 'stripe', 'ev_01mamnrzgwfk5830jpffvhcmyj', 1454284800970),
  (2, 'evt_well', 'stripe', 'ev_01mamnrzb9fk5830h0c871mhrh', 1454284800791),
  (18, 'evt_well', 'stripe', 'ev_01mamns098fk5830xhedczvk5k', 1454284801750);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  (1, 'dlv_01mamnrzbafk5830hb7qzmmhdm', 2, 2, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800791, 1454284800870, 4, null),
  (2, 'dlv_01mamnrzf1e4fsjvhvta3rsz2t', 2, 2, 'well', 'delivered', null, 200, 1, 'dlv_01mamnrzbafk5830hb7qzmmhdm', 0, 1, 0, 1454284800910, 1454284800925, 4, null),
  (3, 'dlv_01mamnrzf9fk5830j8z4s6ac64', 2, 3, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800919, 1454284800926, 4, null),
  (4, 'dlv_01mamnrzgyfk5830k6ryndpkha', 2, 5, 'dead', 'discarded', 'server_error', 500, 1, null, 0, 1, 0, 1454284800972, 1454284801015, 5, null),
  (5, 'dlv_01mamnrzjhfk5830kg9bd8j4yw', 2, 6, 'dead', 'failed', 'server_error', 500, 1, null, 0, 1, 0, 1454284801023, 1454284801027, 5, null),
  (6, 'dlv_01mamnrzjnfk5830m6pfw6cxby', 2, 7, 'retrying', 'pending', 'server_error', 500, 1, null, 0, 2, 0, 1454284801026, null, 6, null),
  (7, 'dlv_01mamnrzjtfk5830mn646vvr0t', 2, 8, 'hanging', 'pending', null, null, 0, null, 0, 0, 0, 1454284801031, null, 7, null),
  (8, 'dlv_01mamnrzjyfk5830n5tjcsd7wk', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801036, null, 10, null),
  (9, 'dlv_01mamnrzjyfk5830nc4d1gbrh5', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 1, 1454284801036, null, 10, null),
  (10, 'dlv_01mamnrzkcfk5830nvfa7e5av7', 2, 10, 'limited', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801044, 1454284801070, 11, null),
  (11, 'dlv_01mamnrzknfk5830pbnwmgjfqd', 2, 11, 'disabled', 'failed', 'destination_disabled', null, 1, null, 0, 0, 0, 1454284801059, 1454284801076, 12, null),
  (12, 'dlv_01mamnrzktfk5830pw24td0egb', 2, 12, 'deleted', 'discarded', null, null, 0, null, 0, 0, 0, 1454284801064, 1454284801097, 13, null),
  (13, 'dlv_01mamnrzm9fk5830qa86vvp7nv', 2, 13, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801079, null, 10, null),
  (14, 'dlv_01mamnrzmzfk5830qtns7t723v', 2, 14, 'fifo', 'pending', 'server_error', 500, 1, null, 0, 1, 0, 1454284801101, null, 8, null),
  (15, 'dlv_01mamnrzn4fk5830ra6cv2qr97', 2, 15, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801106, null, 8, null),
  (16, 'dlv_01mamnrzncfk5830rw5sm36vr5', 2, 16, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801114, null, 8, null),
  (17, 'dlv_01mamnrzrrfk5830sa70xaevxk', 2, 17, 'keyed', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801222, 1454284801243, 9, null),
  (18, 'dlv_01mamnrzt9fk5830srw3msrn6y', 2, 18, 'keyed', 'skipped', null, null, 0, null, 1, 0, 0, 1454284801270, 1454284801272, 9, null),
  (19, 'dlv_01mamnrzvqfk5830taarwjb5v0', 2, 19, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801317, null, 9, null),
  (20, 'dlv_01mamnrzvtfk5830tw66v5wyjk', 2, 20, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801320, null, 9, null),
  (21, 'dlv_01mamnrzvwfk5830vcdcwaaga0', 2, 21, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801322, null, 9, null),
  (22, 'dlv_01mamns039fk5830w3n1nf0hec', 2, 23, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801558, 1454284801575, 4, null),
  (23, 'dlv_01mamns054e4fsjvm39t3588d4', 2, 10, 'limited', 'delivered', null, 200, 1, 'dlv_01mamnrzkcfk5830nvfa7e5av7', 0, 1, 0, 1454284801617, 1454284801635, 11, null),
  (24, 'dlv_01mamns0dafk5830y394w5dfgt', 2, 25, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801879, 1454284801885, 4, null);

delete from "plain_outputs";

delete from "plain_attempts";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claims", "started_at", "interruptions", "brought_forward_at", "receipt", "lease_expires_at") values
  (6, 2, 6, 'ready', 1454288401202, null, 1, 1, 1454288401194, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (7, 2, 7, 'ready', 1454284801031, 2, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (8, 2, 10, 'ready', 1454284801036, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (9, 2, 10, 'ready', 1454284801036, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (13, 2, 10, 'ready', 1454284801079, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (14, 2, 8, 'ready', 1454288401122, null, 1, 1, 1454288401119, '', 0, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (15, 2, 8, 'waiting', 1454284801106, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (16, 2, 8, 'waiting', 1454284801114, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (19, 2, 9, 'ready', 1454284801317, null, 0, 0, null, 'sub_1', 1454284830000, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (20, 2, 9, 'ready', 1454284801320, null, 0, 0, null, 'sub_1', 1454284820000, 1000, 0, 0, null, 0, null, 0, null, null, null),
  (21, 2, 9, 'ready', 1454284801322, null, 0, 0, null, 'sub_1', 1454284805000, 1000, 0, 0, null, 0, null, 0, null, null, null);

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', 9, 2, 1454284810000, 17, null);

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  (1, 2, 11, 1454284801063, 1),
  (2, 2, 11, 1454284801626, 1);

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/3', 2, '1454284801879'),
  ('monitor/15', 2, '{"revision":17,"health":"up","since":"2016-02-01T00:00:00.801Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:00.801Z","durationMs":27,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', 2, '{"observed":{"until":1454284801838,"firstAt":1454284800791,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284801770,"at":1454284800791},"gap":null,"cursors":{"snapshot/self":1454284800791,"thin/self":1454284800791,"snapshot/acct_1":1454284800791},"reads":{"16832":3},"paidUntil":1454026717841,"fingerprint":"4d0d2385f951ff397565f45b6cc81a0410ae7faf36b363a7e65adadb55aedf0b","nextAt":1454285917909,"ranAt":1454284801909,"agreedAt":1454284801909,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:01.000Z","until":"2016-01-31T23:58:01.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}'),
  ('heard/20', 18, '1454284801750');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('prune', 'c5433956-20c4-4674-924b-f72e9be77db1', 1798137755406),
  ('probe', 'c5433956-20c4-4674-924b-f72e9be77db1', 1798137755645),
  ('reconcile', 'c5433956-20c4-4674-924b-f72e9be77db1', 1798137756652),
  ('watch', 'c5433956-20c4-4674-924b-f72e9be77db1', 1798137756826);

delete from "nodes";
insert into "nodes" ("id", "expires_at", "name", "roles", "revision") values
  (2, 1798137749402, null, null, null);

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
  (5, 2, 1454284800981, '[4,5]'),
  (6, 2, 1454284801194, '[6]'),
  (8, 2, 1454284801119, '[14]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  (1, 'job_01mamns04de4fsjvknpknva8mh', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', 1, 1, 0, 1, null, null, 1454284801580, 1454284801617),
  (2, 'job_01mamns0a2e4fsjvpk8y4ebjxn', 2, 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:01.774Z","dryRun":false}', null, 'done', 1, 1, 0, 0, '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:01.000Z","until":"2016-01-31T23:58:01.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', null, 1454284801776, 1454284801909),
  (3, 'job_01mamns0fce4fsjvq73m19a0em', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'cancelled', 1, 0, 0, 0, null, null, 1454284801946, 1454284801949),
  (4, 'job_01mamns0fje4fsjvqyd2s25x2k', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'running', 1, 0, 0, 0, null, null, 1454284801951, null);

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  (4, 'well', 0, 2, '[2]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  (2, 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01mamns07efk5830w9tb374y2s', x'b25e4329a9b0bde6f85881f0b5eb9b63aedcc0d830debffe7f1f4d9aa6391317921e4dde0201d9ac6f02b49573854d0173f46d7db40127ee9ab06919b235cdf3c0250d6c606886e1aa9d97d02c6890d9b4d96374028749bc49d045b8554bf33efe733867cbfc6b3fed72d2541d255859c584c4ead17aa3ffcdb69b347c52f3a27b336959bbbd407759623f48dc14ddd4626a3f11f49355618a2bd6e9a57f58f68153176db0497227687d79f14ff0344422e7a3ae3c64ab7aaaf163c49869db1ef42a96444771ed5e8ac6bb91cc15ab7cf6fe2fd2ff402e15f5e485f59d17aac08b1aa93081852a6a4e5e4b6d131211a5d9722433417d7df674506f0e3b894baaf4fd32ad8b6d03f89e13a29fcabae9130778b3b457a95cbc5c8d221cc30b103c2b09696acd7b83bdb3c0aeb9472dcab15bcbc4d98705a6f8e698e1af8e46b057809c02e7', 1454284861692, 1454371201692);

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  (2, 3600000, 'all', '', 1451606400000, '{"events":1}'),
  (2, 3600000, 'source', 'stripe', 1451606400000, '{"events":1}'),
  (2, 3600000, 'eventType', 'payment_intent.succeeded', 1451606400000, '{"events":1}'),
  (2, 60000, 'all', '', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":54,"deliveryMsSum":189,"backlog":11,"backlogAgeMs":120943,"handlerMs":{"0":2,"4":4,"7":3,"12":1,"15":1,"16":1},"deliveryMs":{"11":1,"12":1,"16":1,"17":2,"18":1,"19":1,"26":1}}'),
  (2, 60000, 'destination', 'retrying', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":8,"backlog":1,"backlogAgeMs":120943,"handlerMs":{"12":1}}'),
  (2, 60000, 'destination', 'hanging', 1454284920000, '{"backlog":1,"backlogAgeMs":120938}'),
  (2, 60000, 'destination', 'fifo', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":3,"backlogAgeMs":120868,"handlerMs":{"7":1}}'),
  (2, 60000, 'destination', 'keyed', 1454284920000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":21,"backlog":3,"backlogAgeMs":120652,"handlerMs":{"0":1},"deliveryMs":{"18":1}}'),
  (2, 60000, 'destination', 'paused', 1454284920000, '{"backlog":3,"backlogAgeMs":120933}'),
  (2, 60000, 'source', 'stripe', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":54,"deliveryMsSum":189,"handlerMs":{"0":2,"4":4,"7":3,"12":1,"15":1,"16":1},"deliveryMs":{"11":1,"12":1,"16":1,"17":2,"18":1,"19":1,"26":1}}'),
  (2, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":22,"deliveryMsSum":107,"handlerMs":{"0":1,"7":2,"16":1},"deliveryMs":{"11":1,"12":1,"16":1,"26":1}}'),
  (2, 60000, 'destination', 'well', 1454284920000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":34,"deliveryMsSum":124,"handlerMs":{"0":1,"7":2,"15":1,"16":1},"deliveryMs":{"11":1,"12":1,"16":1,"17":1,"26":1}}'),
  (2, 60000, 'eventType', 'nobody.cares', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'dead.paid', 1454284920000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":4,"handlerMs":{"4":2}}'),
  (2, 60000, 'destination', 'dead', 1454284920000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":4,"handlerMs":{"4":2}}'),
  (2, 60000, 'eventType', 'retrying.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":8,"handlerMs":{"12":1}}'),
  (2, 60000, 'eventType', 'hanging.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'paused.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'limited.paid', 1454284920000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":4,"deliveryMsSum":44,"handlerMs":{"4":2},"deliveryMs":{"17":1,"19":1}}'),
  (2, 60000, 'eventType', 'disabled.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'destination', 'limited', 1454284920000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":4,"deliveryMsSum":44,"handlerMs":{"4":2},"deliveryMs":{"17":1,"19":1}}'),
  (2, 60000, 'eventType', 'deleted.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'destination', 'disabled', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'v2.core.account[requirements].updated', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'fifo.paid', 1454284920000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  (2, 60000, 'eventType', 'keyed.updated', 1454284920000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":21,"handlerMs":{"0":1},"deliveryMs":{"18":1}}'),
  (2, 60000, 'eventType', 'balance.available', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'well.published', 1454284920000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":12,"deliveryMsSum":17,"handlerMs":{"15":1},"deliveryMs":{"17":1}}'),
  (18, 60000, 'all', '', 1454284920000, '{"events":1}'),
  (18, 60000, 'source', 'stripe', 1454284920000, '{"events":1}'),
  (18, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":1}'),
  (2, 3600000, 'all', '', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":54,"deliveryMsSum":189,"backlog":11,"backlogAgeMs":360994,"handlerMs":{"0":2,"4":4,"7":3,"12":1,"15":1,"16":1},"deliveryMs":{"11":1,"12":1,"16":1,"17":2,"18":1,"19":1,"26":1}}'),
  (2, 3600000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":8,"backlog":1,"backlogAgeMs":360994,"handlerMs":{"12":1}}'),
  (2, 3600000, 'destination', 'hanging', 1454284800000, '{"backlog":1,"backlogAgeMs":360989}'),
  (2, 3600000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":3,"backlogAgeMs":360919,"handlerMs":{"7":1}}'),
  (2, 3600000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":21,"backlog":3,"backlogAgeMs":360703,"handlerMs":{"0":1},"deliveryMs":{"18":1}}'),
  (2, 3600000, 'destination', 'paused', 1454284800000, '{"backlog":3,"backlogAgeMs":360984}'),
  (2, 3600000, 'source', 'stripe', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":54,"deliveryMsSum":189,"handlerMs":{"0":2,"4":4,"7":3,"12":1,"15":1,"16":1},"deliveryMs":{"11":1,"12":1,"16":1,"17":2,"18":1,"19":1,"26":1}}'),
  (2, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":22,"deliveryMsSum":107,"handlerMs":{"0":1,"7":2,"16":1},"deliveryMs":{"11":1,"12":1,"16":1,"26":1}}'),
  (2, 3600000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":34,"deliveryMsSum":124,"handlerMs":{"0":1,"7":2,"15":1,"16":1},"deliveryMs":{"11":1,"12":1,"16":1,"17":1,"26":1}}'),
  (2, 3600000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":4,"handlerMs":{"4":2}}'),
  (2, 3600000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":4,"handlerMs":{"4":2}}'),
  (2, 3600000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":8,"handlerMs":{"12":1}}'),
  (2, 3600000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":4,"deliveryMsSum":44,"handlerMs":{"4":2},"deliveryMs":{"17":1,"19":1}}'),
  (2, 3600000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":4,"deliveryMsSum":44,"handlerMs":{"4":2},"deliveryMs":{"17":1,"19":1}}'),
  (2, 3600000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  (2, 3600000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":1,"deliveryMsSum":21,"handlerMs":{"0":1},"deliveryMs":{"18":1}}'),
  (2, 3600000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":12,"deliveryMsSum":17,"handlerMs":{"15":1},"deliveryMs":{"17":1}}'),
  (18, 3600000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 3600000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'all', '', 1454285040000, '{"backlog":11,"backlogAgeMs":240987}'),
  (2, 60000, 'destination', 'retrying', 1454285040000, '{"backlog":1,"backlogAgeMs":240987}'),
  (2, 60000, 'destination', 'hanging', 1454285040000, '{"backlog":1,"backlogAgeMs":240982}'),
  (2, 60000, 'destination', 'fifo', 1454285040000, '{"backlog":3,"backlogAgeMs":240912}'),
  (2, 60000, 'destination', 'keyed', 1454285040000, '{"backlog":3,"backlogAgeMs":240696}'),
  (2, 60000, 'destination', 'paused', 1454285040000, '{"backlog":3,"backlogAgeMs":240977}'),
  (2, 60000, 'all', '', 1454285160000, '{"backlog":11,"backlogAgeMs":360994}'),
  (2, 60000, 'destination', 'retrying', 1454285160000, '{"backlog":1,"backlogAgeMs":360994}'),
  (2, 60000, 'destination', 'hanging', 1454285160000, '{"backlog":1,"backlogAgeMs":360989}'),
  (2, 60000, 'destination', 'fifo', 1454285160000, '{"backlog":3,"backlogAgeMs":360919}'),
  (2, 60000, 'destination', 'keyed', 1454285160000, '{"backlog":3,"backlogAgeMs":360703}'),
  (2, 60000, 'destination', 'paused', 1454285160000, '{"backlog":3,"backlogAgeMs":360984}');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  (1, 'inc_01mamns0h7e4fsjvrkdpsn43eb', 2, 'dead_letters', 'dead', 'destination', 0, '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Mend the cause, then retry or discard them: hookledger dlq retry --destination dead', 1454284801027, 1454284921974, null, null, null),
  (2, 'inc_01mamns0h8e4fsjvs6gapgz7dt', 2, 'dead_letters', 'disabled', 'destination', 0, '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Mend the cause, then retry or discard them: hookledger dlq retry --destination disabled', 1454284801076, 1454284921974, null, null, null),
  (3, 'inc_01mamns0h8e4fsjvsj6nrb635m', 2, 'source_silent', 'stripe', 'source', 0, '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', 1454284801879, 1454284921974, 1454285042015, 1454285162022, null),
  (4, 'inc_01mamns0h8e4fsjvt1jqtmz4b7', 2, 'destination_failing', 'dead', 'destination', 0, 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and mend the handler or its URL: hookledger deliveries list --destination dead', 1454284800981, 1454284921974, null, null, null),
  (5, 'inc_01mamns0h8e4fsjvtgp2ztsedx', 2, 'backlog', 'fifo', 'destination', 0, '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', 1454284801106, 1454284921974, null, null, null);

delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  (1, 2, 14, '{"id":"alert_01mamns0h8e4fsjvrzpq6ppvy3","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0h7e4fsjvrkdpsn43eb","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.027Z","openedAt":"2016-02-01T00:02:01.974Z","resolvedAt":null,"summary":"\"dead\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Mend the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', 0, null, 1454284921974, 1454284921974),
  (2, 2, 14, '{"id":"alert_01mamns0h8e4fsjvscg1drysj0","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0h8e4fsjvs6gapgz7dt","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.076Z","openedAt":"2016-02-01T00:02:01.974Z","resolvedAt":null,"summary":"\"disabled\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Mend the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', 0, null, 1454284921974, 1454284921974),
  (3, 2, 14, '{"id":"alert_01mamns0h8e4fsjvsy3w6rwktt","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0h8e4fsjvsj6nrb635m","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:01.879Z","openedAt":"2016-02-01T00:02:01.974Z","resolvedAt":null,"summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454284921974, 1454284921974),
  (4, 2, 14, '{"id":"alert_01mamns0h8e4fsjvt8nrryrw1g","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0h8e4fsjvt1jqtmz4b7","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:00.981Z","openedAt":"2016-02-01T00:02:01.974Z","resolvedAt":null,"summary":"Every attempt to \"dead\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and mend the handler or its URL: hookledger deliveries list --destination dead"}}', 0, null, 1454284921974, 1454284921974),
  (5, 2, 14, '{"id":"alert_01mamns0h8e4fsjvtwfss3n1vv","type":"incident.opened","project":"default","incident":{"id":"inc_01mamns0h8e4fsjvtgp2ztsedx","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.106Z","openedAt":"2016-02-01T00:02:01.974Z","resolvedAt":null,"summary":"\"fifo\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \"concurrency\" or \"rateLimit\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \"deliver\" is running."}}', 0, null, 1454284921974, 1454284921974),
  (6, 2, 14, '{"id":"alert_01mamns0hve4fsjvvfhkvf1r24","type":"incident.resolved","project":"default","incident":{"id":"inc_01mamns0h8e4fsjvsj6nrb635m","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:01.879Z","openedAt":"2016-02-01T00:02:01.974Z","resolvedAt":"2016-02-01T00:06:02.022Z","summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454285162022, 1454285162022);

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  (1, 2, 15, 1454284800801, '{"at":"2016-02-01T00:00:00.801Z","durationMs":27,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  (1, 'rej_01mamns080fk5830wq1kkmhh7p', 2, 1454284801710, 'stripe', 'stripe', 400, 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', null, 0);

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  (1, 'aud_01mamnryq5e01tn07da1ej9027', 2, 1451606400141, 'startup', 'source.create', 'stripe', null, null),
  (2, 'aud_01mamnrys5e01tn07kyddy4dx8', 2, 1451606400209, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', null),
  (3, 'aud_01mamnrz61e4fsjvenwe26gk77', 2, 1454284800614, 'HOOKLEDGER_API_KEY', 'destination.create', 'well', null, null),
  (4, 'aud_01mamnrz6ve4fsjvetheqrj3c9', 2, 1454284800645, 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', null, null),
  (5, 'aud_01mamnrz7pe4fsjvf7cb73kaj2', 2, 1454284800656, 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', null, null),
  (6, 'aud_01mamnrz85e4fsjvfcbsvfdd3n', 2, 1454284800689, 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', null, null),
  (7, 'aud_01mamnrz8ae4fsjvfn1t37a1j3', 2, 1454284800695, 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', null, null),
  (8, 'aud_01mamnrz8ge4fsjvfzmtr62h0j', 2, 1454284800700, 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', null, null),
  (9, 'aud_01mamnrz8me4fsjvg1mzjxpr3x', 2, 1454284800705, 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', null, null),
  (10, 'aud_01mamnrz8we4fsjvgb2bt1v1e7', 2, 1454284800709, 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', null, null),
  (11, 'aud_01mamnrz94e4fsjvgmar2e07q0', 2, 1454284800721, 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', null, null),
  (12, 'aud_01mamnrz9me4fsjvgt3awbc9xe', 2, 1454284800737, 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', null, null),
  (13, 'aud_01mamnrz9we4fsjvh65817thrf', 2, 1454284800745, 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', null),
  (14, 'aud_01mamnrza9e4fsjvhdm31f7fdd', 2, 1454284800756, 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', null, null),
  (15, 'aud_01mamnrzaze4fsjvhgaf28rw3r', 2, 1454284800777, 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', null, null),
  (16, 'aud_01mamnrzf3e4fsjvj3drx2zrnt', 2, 1454284800913, 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01mamnrzbafk5830hb7qzmmhdm', 'dlv_01mamnrzf1e4fsjvhvta3rsz2t', null),
  (17, 'aud_01mamnrzgqe4fsjvje0j5180wt', 2, 1454284800965, 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', null, null),
  (18, 'aud_01mamnrzjbe4fsjvjmk8tgc9e5', 2, 1454284801017, 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01mamnrzgyfk5830k6ryndpkha', null, null),
  (19, 'aud_01mamnrzmre4fsjvjy9xt7bfnq', 2, 1454284801093, 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', null, null),
  (20, 'aud_01mamnrzrfe4fsjvk2baz4zx7p', 2, 1454284801211, 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', null),
  (21, 'aud_01mamnrzvme4fsjvkc2pkbhcdm', 2, 1454284801313, 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', null),
  (22, 'aud_01mamns04ee4fsjvkys29328ve', 2, 1454284801596, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamns04de4fsjvknpknva8mh', '1 matched', null),
  (23, 'aud_01mamns07je4fsjvmaf4698rec', 2, 1454284801695, 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', null),
  (24, 'aud_01mamns088e4fsjvmhzagjmn6s', 2, 1454284801718, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamns082fk5830ws3gna84zz', 'read', null),
  (25, 'aud_01mamns08fe4fsjvmv2zmt3gq6', 2, 1454284801725, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamns08bfk5830x4yzktspkt', 'admin', null),
  (26, 'aud_01mamns08ve4fsjvn47bdts2b3', 2, 1454284801737, 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01mamns08bfk5830x4yzktspkt', null, null),
  (27, 'aud_01mamns08ze4fsjvnfxk3bxfvb', 2, 1454284801741, 'HOOKLEDGER_API_KEY', 'project.create', 'acme', null, null),
  (28, 'aud_01mamns091e4fsjvnm4n0tj2x6', 18, 1454284801743, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01mamns091fk5830xfhk58yx3h', 'admin', null),
  (29, 'aud_01mamns095e4fsjvnv7c3rktdx', 18, 1454284801746, 'key_01mamns091fk5830xfhk58yx3h', 'source.create', 'stripe', null, null),
  (30, 'aud_01mamns09de4fsjvp060xjcw37', 2, 1454284801754, 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', null, null),
  (31, 'aud_01mamns09ye4fsjvpcn2ndh9hx', 2, 1454284801770, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', null),
  (32, 'aud_01mamns0ade4fsjvpxwhddfthe', 2, 1454284801784, 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01mamns0a2e4fsjvpk8y4ebjxn', 'stripe', null),
  (33, 'aud_01mamns0fee4fsjvqaftskr8hz', 2, 1454284801947, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamns0fce4fsjvq73m19a0em', '1 matched', null),
  (34, 'aud_01mamns0fge4fsjvqhgmqraf3n', 2, 1454284801950, 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01mamns0fce4fsjvq73m19a0em', '0 of 1 done', null),
  (35, 'aud_01mamns0fke4fsjvr7srv8swv1', 2, 1454284801953, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01mamns0fje4fsjvqyd2s25x2k', '1 matched', null),
  (36, 'aud_01mamns0g0e4fsjvrbabxkhtjq', 2, 1454284801965, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null),
  (37, 'aud_01mamns0hbe4fsjvv0qp4r9cz8', 2, 1454284922008, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  (2, 2, x'0100001cb3cae43f857dbc4b30179284c78ab7a9fc1ba1d7d0d455983e27184befe4e94e3453edfed023160f305867ec74b07df46ee4860cb1914253f0753734aca23eae130de89652929fbb2f51804da5557c7d61ae43609932260709745dcceaed11b184f8b00bb866a1745155132bfdc1817b74cfc432c11d18793b27e4ec13678b15cd2be6724e063eaa31b58234e4e5929ea211325cdd55eb71900ca7f8c90eef79c74dc96ca2'),
  (4, 2, x'010000cc2771235bddaa26ae07558dac9507bbc99410211902d8282bfdcf80ea3e8066f9395bd6d638682fff985d0fdc5508e22a1ec66e3b3a49ff23f54b4cd3d90bf2a3d31be34e29823d85846fce6daa8c4f78601eebe25a37d058af73de4e8a97a76b74d54298d0f65a236e26ddb725852c23f3a4a279be99e727aff9c65828c9979a95c9ad3ab3e9d2ceb0c737b4fa73c6a92fb6ca195a04247a6571236fc1f8b3'),
  (5, 2, x'010000d410168f96b5c678ead7894c46eb54a9cf9389ce1098e513039f729bd47474df3322481af1a1fcb41d2dbca0118cecf30d163a59b65fa0ff41fa6a7c4af39d8ef0bc3cb78b0e90dcfda672cac7e1a4b3fdbe5bdefc6cd98d1bd7b64ff0d84a015361a58a73854d50f6282fceb1c86f439b3f44a5eff10eef3dcba08228ed632abdce765e3bfe500c6b171fcb'),
  (6, 2, x'010000060ee3e46cf891c435c7b4ef7a73b2a702f21e2411d17afc970ac6818c54cb58b937747aa2a2c32a892a99838ef88a32f8f40fd5fcf78ee62075f0b2c956e280365793e19b9f95b47680ac7e9b995a6d71b7092b35f23fbd9ea26238b055c5d5e11a16b6d1d333c380ac3e388cff18dc0d116ba8591263021a067222b2033d6efbee44c198fdbf1899b1'),
  (7, 2, x'010000f29d7edd03b9f4ca45f692029552881b5612d97768d60aa20631588b4e0e7b6c8dc8340eb774e90a70c6add3ff35101bf03443cacf927e6da210a9fd62ab078149da48fb0c6abb96867d1d3fdd8b65287f52b14ea83c8f89081fca178682774c1fc56deae3bc6f2a42b359b6fe3f64f1e6ec4d81d509753d89af614195b98f69e35dcd104d1a869ab5302a6f8a'),
  (8, 2, x'010000c45dff64d8db7827c419cc7a24f858956df8ab8a922a9b90597fa67b07da6834ccacf015b1ad15da399c67acce7d0e74b1f3493569c57078389ae0956530944cbdcb6bd1781688f7057e114def942128b700571972695bd18a683c03ce1684a607e1f50fcd39a3b0500123698cc2c59c6035650285885f6603910ae49abfacccd4065c8bbef561dba6338fd2'),
  (9, 2, x'010000d129200093523fa0f942c4b6b89b46750a86f969f09228b309ba16ec56ef744c4806b4758f10ef99a3a308c1e44565a296b0ebde0d3f147c42ebc1c7d0deef97ff3a45ac610ef08d384cfe49964fb980c52f6cac3c35121eeac32fd7c5b1dd060f397cdf85f8f73565b304980a9b5b59ddab55a0c120e420ac34120a4209913b1f3acba6cc203effee'),
  (10, 2, x'01000005d3ac1f107bf306be661d1ec51a98a5754aea713ffeb0355798517fc0bd405cb70b9379ec97b976ddd30820efb9a167233efebb7be1c7715e26117bd39f843e06582425cbca3ad35cb371ff0a25c739c8c3bdbbc9d43ab6cd9efb375718f02f964011f210340517e595a9ff941c775d87b80e163334b16b10b4a3b85c34abb6fcfccead7ba5d97d377cd01c55'),
  (11, 2, x'0100008d7b15e0a661e0e0411d7be2663c698febe5847d638b5a682c37df1e537ccf88baf36989f4a9dafefe81bcdfb12608a66b95a995a207e28714055901db3ad5637a598f7ede2fd6fb5f10840247181564c24af4d9974eb42ae7006a381d98727f1988c4785358459044cd9cbd3baf8272a6f9d76fad67d608b275a0078a4697b7e97795f29fe778e813'),
  (12, 2, x'010000b21e3dbb254deef811fbb49ce894cc8f1999b7a177ca156a8fafe8db4496ee24d29a3152145114fe27e51cb96564b418275f4f8de35fd7f91b97d36803148a2f9304078da912167d0f385f85d320d07a78137296d954bfdd7630453222cb2f295d0b4af68fd7bad1018cb932ddd51990e8acb3130f469db74a5bdffc4c6cec64e8db4870ea0eec519be11a6e'),
  (13, 2, x'0100004489a0304dca38febc878776e2907eb21da1caaed47f3fd1badca923e60769e94fa48981912c78e2b61607278c9a0aa36163e13875d20f4e4b914e43c2f18cb9ac9b9471ceac3c37f350df3692c173f11536d05d06368ef1f4887c3d377aff4154e1e7677b77be4611851bceda3494f14e737cc2d1c5e76a7f29bce2eaf40fa21e88d1e393deaf2ec21a515bb394a164070df6b5e21c6788fddff00d7ec1bd7510d455dcefcd2441f285df23ac07e7e0cf198d06c1dc608b'),
  (14, 2, x'010000d1b7d4cce3152208d72c8b4cefcb1af5b6d7c69e89cb01a3efacbf3fbae78e9241c7642fa54cc00b54826ea487f5ab1a02837099b715a444a373010e493293900b4e1a5d1524261ef7b7e10543562fbd797aa46a8b25158d1eb52c7484a40e2e0c5238eac33a2384c5b5d92ef3d5008117f0d1233c9070b85a3c2ef0bd464ef5d30c06dd6162f9d07b748513d3'),
  (15, 2, x'0100005e311aaa492545ac084201cd267760f0ff78f30f79a68ed2079d036db35ed2e71ed0eacfebc6b82f2835f17da6aed0412d0598ca9e2df54ce81832a97d24a6b4ce5eb13f35bf4db421efd0ffdefdb8e1154681ad41f8d3bf0c2e6901b31862e8996a8fc04fd14743b4e6e2eba9c0a04ebf47de529274c46c9d3e98e133b500250eb270ab5cd3d7c57f1ed4e12b'),
  (16, 2, x'01000004c06219a3eac85d9f1b8d1aaeae3f4f38ff8da462ce28813e731e201f335b86ebaeaffe23e3c28adbca8f84c266f82b0b5a678edba735c7dab7cc8d0377f8e850ec4d2062533b2b81eaae6fa6ff31365b44539119d40bb88736158d0a119d18d064407f0944480772e52eedddbe45accdfad3e1daff3427a424e9ebf49f524b4027b95f7496d1cd00dcbbe5ca'),
  (17, 2, x'0100000f88b08c9abef04e57c15172ae8ca76eafcaa3e9ae1ae0a67b4850254322018fc7071bf75cd423868643a0f2bd1c32f52ef9cb81bf790cf678c398f7b59eac2fe8dadc8be33a9b5291ee7293dd37dd7d60905b2549a19100a637a754909f5c806fe7e86ba665a0ac7b37c7dde87e36ea8fde4cb3d20aae81228e8cee8c399e26b1ff38c691d23d87570e4294f793e62813'),
  (18, 2, x'01000089b67c533f51fff142ec5b75aab1f96b9cdbc1e3f9c7216febf60b24a83399f20b15da47175713164f5708277da6129e8bbf3d508e86bbe3109f71088544d50e05afa8b2920a0167e02d22a91feef2d25c0259b05273be40094e4705ff45e27745e11abedc8c21ef069ffd04b02ed4578877bb7e95c07ab646b5749f9092eb36ee0422c0c06223a52375789860edb3bacd'),
  (19, 2, x'0100000323ce12d6d13de1754308914633f8c0ea52fb646478d582c068d883fac2ec8c9fcad0592697d2dca66265d2e55d016eb9fa78aef820a935f1f61f6b0a8defbd55a5148fd7889213927133c986bbdb48ecff37cfbbb535431eb10761b7c39ace8c9a375512b46825dce5db95d4cb6f2233295a11398e86f1f489084104806208887234d907631ee0825f34e17f617e'),
  (20, 2, x'010000783b644ed710195bd0139336ab75cad1acb945deacc84d093355b09215143744d879e97454c187647ff676c41508c3337466451284e4c6f17a7c05ea58922bf67ce4e37b1af2af565cf46bff4743215c522100650ce5685c54a003dabed5d74154a9301c954b3e9f1068eef33c3e198ba51bdcd2ee6494b4cef47256361db020b75fe78809b16d2311153aabce9700'),
  (21, 2, x'010000f89b31d5c39c4973569b83ea08acbb2bb8432652919540059f641b664490509cabca195b2293e771799f8fa4e0083925ec535f199bdb53ea02565b7c5e8ef2f7a96b29be79fc89a3c8c38d819cb10736ab1bb1fea9889163df974fa1e3963084e285bde3e82e2d8e9b657f1b868f1ffd52eb68b77fc1421afe6799bd67173516408ee728d78cc3dd8a70911e066bf8c7c231b7'),
  (22, 2, x'010000de06a7c19dac879478cf3933f4edb1eb8bec958286f8f89779b6d91129a05662969b097d313656dd5510cb147cb0dbf4fd3b7fe4eea1535552691b794760c4c2b33b6e67e4b104fb514c9a2ea67dc8953a51b541f970047987e4451be80c41ca078599e046a1111e44ac238f1477a97cc2f3d5b448'),
  (23, 2, x'0100008347bbd1b80edc3c48f8edb0c582dbc3d95b800f02416a51c3d68c806719ebd8a892204dbc65cd16e85c3c2cc98e9b2ce9e2690f57061f59d13cf519599da01000985edba7d84deea813e5c7425f2c6456f9cf239b30942b6f9a8e16040811f53814d21b13d8b800fee4795f8d02ef4a373c5c408eba5625d73a720558'),
  (24, 18, x'01000079a1b9b654c11bf72fb92f6fc4f11a0e70a1ef97f45f01f6a1cd310faa62620f91220547dc169a4c63df8abe347dccc4048dd2995e71fcbaefa58d979f57c9c5e7d6b2ebce0c03541da3c3a425f042f4b5e7976fa84c2658b4ab5c21b8ec8f0a94218dcb3e21ab9d9d6c8754b836a4da8bd22d2c0e3774d7511c9fdb8f6921403dfd3d3b26811e9395d384b5ab3fc575bd8282462465fa554875f8d918ffd36d4591d1ddb43a'),
  (25, 2, x'01000060a9593aa0bbe905cb05d285a635dedc335709bbc641a2d6ef3c1b464edddbf184c4738c129ec33e6371d760059e226af5851b9b47ed382f31e4ef407d7d8c9a048ebb5130aa515343d819a3773ee9541efdcb7ad6af12d9d7252a9496b44053328347d0e5ea');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  (6, 2, x'000000cd203b93d54104d62098e3d4d62001c3c5f36acc5049a43d8c698c882af73a6f57ee89315d00c3cd6b6ffb4aaec785dbcc8156a5');

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  (1, 1, 2, 1454284800855, 'http://handler.test/well', 15, 200, null, x'', null, null),
  (2, 1, 2, 1454284800922, 'http://handler.test/well', 3, 200, null, x'', null, null),
  (3, 1, 2, 1454284800923, 'http://handler.test/well', 3, 200, null, null, null, null),
  (4, 1, 2, 1454284800981, 'http://handler.test/dead', 2, 500, 'server_error', x'000000123f13a12c671df0c9f2cb99a4f079fdeeacffe9d7618f9a8257540356d89ff8116e4d49298a1f0c82c08698eec7b3f3577eed87bfd6e3a34cd3f1f2007cb794ce2355c6dd668cd6394883dec9d7b80cbaab68a28601dacf600f9bb596f8f120617ae1a269c05d07e526e791c0e995e95a283fa47c', null, null),
  (5, 1, 2, 1454284801025, 'http://handler.test/dead', 2, 500, 'server_error', x'0000005da23ff74c847478dba5a093df259e2190350eb3a26ca654aa59f4cbaa749b4674b8d105f0560d5245aacabb0aecd0f17322a999b95b747c2abead83d8763bb9136bf2678b49b68deac43100fc100eec1581d554fa8710880c45d1bfb91fb4e3487e5c2852757312b19534180aeeb1b16804192848', null, null),
  (6, 1, 2, 1454284801194, 'http://handler.test/retrying', 8, 500, 'server_error', x'000000eb5c534c8bbf1c13cfde3e1371ae848e0443dca50c8937fd4d228bb3b401376f5b94a08939c8af29b2955e8193338781c009acb09549528d3b4ed2e1dc5f44ca5c0bb9ceb48e058b22203469bfeeac50b7f0850f4b32d77f999a825b87cdf773fa8df8b5cd849d04913b946d3d9e7e257a78ae3bbe', null, null),
  (10, 1, 2, 1454284801068, 'http://handler.test/limited', 2, 200, null, x'', null, null),
  (11, 1, 2, 1454284801076, 'http://handler.test/disabled', 0, null, 'destination_disabled', x'000000afa676f119f00b1ca3d7229387998ce76eac2f52d947c337249138fa2950f43647c60664fdb6642a283037a7b72087a850b2f2c6343494f2a0e51b5d96611a5630ef640fab303937f41fb2c18ccbda382236c6f7e31be2931ced067a605017413857a0fd19400ad98b', null, null),
  (14, 1, 2, 1454284801119, 'http://handler.test/fifo', 3, 500, 'server_error', x'000000b0556540e5a75040890917ad17c92389b8880ec18044f6617437f1c2c9d498e7dde9b05c5c8b89d0db7d2574db41bc079083de668102959d5f0e7f37884a5ade65e382b573004e35adbbb8ce4704c60a1c56c8598e66241d500a31b4815d6fdc3bd0a9fe786cc37ede3c400d7581b991fdf7c325bd', null, null),
  (17, 1, 2, 1454284801242, 'http://handler.test/keyed', 1, 200, null, x'', null, null),
  (22, 1, 2, 1454284801563, 'http://handler.test/well', 12, 200, null, x'', null, null),
  (23, 1, 2, 1454284801633, 'http://handler.test/limited', 2, 200, null, x'', null, null),
  (24, 1, 2, 1454284801884, 'http://handler.test/well', 1, 200, null, x'', null, null);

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
  ('shares', 8),
  ('probes', 1),
  ('spends', 2),
  ('jobs', 4),
  ('rejections', 1),
  ('incidents', 5),
  ('alerts', 6);

update nodes set expires_at = 0;
update turns set expires_at = 0;
