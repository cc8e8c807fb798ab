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
  (1, 0, 'data-keys', 'data-keys', 1, x'8f246a65b6e4c74e4cf30855fce96f8ca0977d3e00515751424685b381f7f07aabcbfa9611e65b229f384211ce247517c9e07aae46c426e9ea6ab4d1dbd82eef5a3c9dfa54e59d02968e0de344d116722a4f82c4db80eb47e1f3ab6ddb68afd12237640fb86676737fac7728d1829b8b380aff2f8b705b42e0d24bf95710b7e09dedf735f6ca1946e1081796622f07da46e9babb5a5b2edf5a31b6b52029c410244e71d36586e7815c78c855c1', 1798148474800, 1798148474800),
  (2, 0, 'project', 'default', 2, x'8f246a65b6e4c74ed3cef787f443e545a7a1d3a4b9d52f64c0705980f7bfbf75ada37dadce621fee44b75ec027b39059618bd31f65ce35a4c95d608739e8b8ce3fdf', 1451606400161, 1451606400161),
  (3, 2, 'source', 'stripe', 31, x'8f246a65b6e4c74ecac4e75dab5494d3e40abbfcfd688bf515ed1f68ea0a1538c2d9e3243591d42b6e497c27759430333029ab8365e9b8b671dff691492637caa6545591f7c5d0f6e5d42367e3b4ba9cf2b9815416599b00ba4e64224996492a7216d6bab26b1c51bf55d00466ae25378df93d36465634d8b429f90e1676588d07414eb6db6a6953e43ce9b0f2efcceb461fcd3b8259ad45725f5b9816d20a5ed75ba4f854e853bf3146185241438daa6d17e515b99c40ff5f738464e8a729c070b207e09e16e6df8915ba1cb89f6dadf29c06931bb253fc6ae2469783af77a0bc231204ca62ea7efb8df3494299abb5371af642a97e1ba398306c05f778877c4b503c1c9d2a97192db43229757ce7846ec2b0eaa4083cda52b01262300046f217b0b107c7552f057aa982899ca8fc7ed2116f07e353ee78d05e98a4c7c66dac1aafbe4aa5553619e0b68cac3e988130da77c73b964b2934b23f71ec216846fd7ddab17ebc1ad8832238182a908d47abd39ea1d3f96cd1e2d5857a305ae7041f75886d2c1264b76bdc156215da9a3385a8ae76b99dec6df67779fc9074d3ed23cdf4fe464f7c5c78dc3b22efae128b30c030ead9e479a87a8980430895175bf61d95cdff9638', 1451606400164, 1454284922826),
  (4, 2, 'destination', 'well', 21, x'8f246a65b6e4c74ef7ab4c2a5ccf14e486b11d1c3fc641e5fe0d6692bf5a3e40d1ca342a433fcba23b1c1fe899765e05b1668b275221408f57cabda961cae207792a12c157d162a9af11ad74944525e0d5bc339a1413a20222b3a5ea6f95eccc455dbb1f34081cc92ba6769defd51776d25e8bfe7a3155e8c6f63fd89b0402a8d2c90dc3ea1ff2b79ae587840702756353c0b8523f7a348cf36d67db3b98f13b6bb728a4263bbdea526a79cb335d540b9eaf6e56fad769578f2b1fe795ea9cbaae0732a31db40a629e23d5e2c686539ab5f544d2400b3fb40c06d822de56914084ff97109b57ce7b2a2e210afe762df28bfe21d5ad02f52f597fe5b8228834d97c64198098501c1e79489ac59e2d24aeae71fc53c316590b73c2f316aaf0799a1b256caada58ac6b31dfc84fb40eb665a79a496f19781a5cd6bab5fb1895d8cf02095f92300ae9e345edee94dd2b0bc2ca0aea16935f5d5cfa60b4cf35d6b902c0043e9d7acff893e0cdc74a2beba7c6b6732d80abc1a4c73c797061d276855a562ec15d6ced78955789fb736cb3b8ef64fa22ccb332a516c8b02e80a98555d0830fe4f00b49a89e109f5452e69560abc6bbd395fd3983cd143de4105501b6b41c4970429898503a95db73e80dc6ab061f27c678b35b0d2952751e44e999d448e91e8c9a1d31b1d6f7451535225792f827c7e821e0378d17bfae6b2ca6350d2254ab2fa3698303872daae083ac7679b32c423a495736c705f2d03384997ebe4bf37105215f638f9cf23e36039ce5f099154735057f4ba4a59bd34ab47e7d5f6728e098916eabca488c8398dd73af206a6742b26c77b87904292982cdcc730ec1f0890365ea5ff143028d5f3b8485609cf42a2a838180d5afe28ca6d35d16dc4196fe3e1c9a90a82fbfe763ce30e24a933fe4', 1454284800713, 1454284802191),
  (5, 2, 'destination', 'dead', 6, x'8f246a65b6e4c74e4395b6c4aa988fab071c5a196eb98b32636f79ad44c1fcbe5423d0ff48a82e9544670c65dff89d5bf9914f812603026291bfcc4c25bd3113548ca7044f278481aff0d6e18281bb3a8e237ced316c24376a625b1947b06a441bf94933691049ac34c2f87173caf2ea6c315b81ef87fcbdd17fc71da961e6939275893e28732097ea68515ad7d80832d58c6232a19ef3ca173f95557ee047916ce40d923f6cd30ac44e380c05611078b89e9f11bdaaca1d7bd262beff7a68427e26de1683aa0212471b8375aa22bff83681dc32c8f9212d8916d97deaf300ab2ce82f9d2a9eb3981072c21923bebccd7e77b8c6393bb19d9c33d4c2ef0c794329fa64953bc6cff3f24463e4a240a8a244e883fc1429c1efa46149d6d30fbcdfd3d538286da41f9b48cb47f7f05d8a4726931c87e5bd1605dd70f8bfd2088bbfae0aecd52e11d59d21fbb37cd9ceecf6e64d2d5a8d5eed90423a475b850958d0d6ac5a91617c921cd7f00d25856f90bddcf9d7b505b7a47d632b32248e4ddae4bb4e93934aa70d2fcb6fcff25969f682e4a99d4fcfea378ec12057868e32c123a11566c07beb482f913df685a5f618f12902772e93aabf324db0fffbc0e0597d8af988293a511cd3422b7041e6812065965ed276e9322cf42d6c593729d7e8bd411e948bbed6bf3a30f9fc3488c642f2fbd260cc86260241b81d6324943e05caf4e5eb88b42718a972a358868f131349b18d69659827a30c85296e4f936a6ea20111a146c963f53d60e856e99a1c5c1300b363c6d9c83f4e43d3aa6ce8502bc699a96b1358b7098c899460d70d8cfd59d48691d09073071cec551dbc62ac3ad34d3a615a84ed9287a182a38d6229334a9225eb713149cf098b5a37b4677703ee7f86385ba0', 1454284800732, 1454284800732),
  (6, 2, 'destination', 'retrying', 19, x'8f246a65b6e4c74e737bc2dd5fb3efb104c63a72404809fb5548199a8be78e8c4b926ee94ec4d16e0a4274ba265b42f6d4d4c508cb55957da63c71fb19bc2d169482a41519140d63a72a25deb8728ac5747e89145886445f98741a15e49cbc977ebb3d42f11f9be535e30fde412fb15715cb4458d3fc1fd926b0cb868d1896a2ab579e52d3524814b862209c0551970a39b6d8db9fafc4c085b9b034749d87f472321c0e73689cf47fcb5ede24935326d21052724ff8ae78fafa8bb38724e6bb8c58b8aeb7a3f440919939b8db723c7dc378c1a50f1c4d62e580c98b131b35c284032c6d6d1c1ff9f314e779e8b90e83c7103cc0280e69a33b89c003012ef2881baaf4a06866a5af057e902fe896a565943ff110c69c8d5570bf0928e9ad3a481bbd9fa6c452d591d58032363addde759a205f59d37a3c2f7c3823c4eea000e1419721fece69d28726164602abd68dc1efa5e3e320db5881107d7c67191dfeaf350b106332c6365d239a6c6c04d96b6c7fcb478b587f35d0302adf7e1a14e18ecb08b7dc2ee26d394d43da98ae7d07f548c626521b0a03c1dbe4fc0d66142e61571cab831e02cac320bce51aef7315a79acb0efd555d0ebe8dcda6e9feaea99082c4f35e28b41af85f6c17083640ca15f7f0c1750519a116bd573958bf073814184903202930279249efbd389db8b9380b29c066feb8be591a862be651809f194cfc610598700c77c7698f47a52707374dce953dde9a07ff3aa939ab0e9dea098a9a0280d5cb106dfc459a4be22b6d8f35b6ef92ea30e89744b31d11263011e5c61ef9f233626f7c5147e20500419b07225c9095fe0447e661c1aad37b3ce28583850395e048c3685c7bd56bbe9f133dbe2f79a4d4a20419411c79ff1213896e79a4392843787a2b00b02f7e60eeebaffc88f39a16201c10af4c28a291e7f7b32f1adcb6e571f9099f991a18b9b6c8d4b5c69b006c1838', 1454284800749, 1454284801586),
  (7, 2, 'destination', 'hanging', 8, x'8f246a65b6e4c74effe168dfa8ff64c144496f2633e5fe3db734f7ef6b21ef940f53a524a1543df424c5ed90522924411522671b17b08f9666aecc485a840e90da605841e1c52cf19c4b6f6eef9c72c418f9a7b272ca837617776bc953ff6762041740eb2f359fa2bbff7dc1e943e7766288a4caa9c47fbca39def4f3ff259fca8883988342010581ce6ab7d500a1576c2736966f5e0b879663f66b345ca98e26d1b3b301a86db6151f9183430bc7274a8e74a3f5e583b85d11fa5ef255aa78fa3dc01fa7e12f664de70ae2e343561fde47ebf7a6826db0e8aef5c193fbc2f30c4d4c61708aa46c863871294841a5f20d916e4768ef09c9bb14aa72c02fb5c895d1bfd377472b85bd206edee1f33020b2d321b0b34837fcdedb17db69e417d97cc49f762da01bd4306c28827aee10c119cca53bf1a38f0c8fbd35c3a23c9de8fe3bdeb06f8ffaa5edd99e8ff129d8a8b4fd93a7b21570b301aef786bfb75ed243e12c44ef8e7ba0e4f80e994e6e88ec1379b1134596cdfeb821c0250b4791fe95b6e1334f1add87dd8750b7fb9be75277e5608d6cecba35c481cf83f858903b655bdeed676dc7c525eaf7c00d8ca5c9e3b7e34e9c5099a98fdf2f797765a53fe4816eb52069612556e96ba42e7170f94847cd5105f55fee4e2d34bab0192de2922b94bbef753c478b8efe68ad1e0a8684202bb091ae633b1fa867e69ee461118efd7be85b18221f5f29b4e1502e1fc6c9141a16f9ade7946eefef95fd45376fc5551bbab9741b5bfb8ddd5f28eaa868c1d711810967122fa3ab48f5f51beefa73bf70a874ce4534c55c147f14f62a37ca5022600ac47a5dcd9c5ddaea459122d529b5221dab4eb5ff623da703a0c13e62fa2000bc3b04283db8602929e6559479a8e38e8a6dd0df15041e2a5623f70', 1454284800786, 1454284800786),
  (8, 2, 'destination', 'fifo', 9, x'8f246a65b6e4c74ea6891c28b81ae4669d1ac5134f96e2cbb5b9e5c476545706e2e1f457d69d0833876cd8a87235f67809775d0d8c41cf8ad70c9bedf1ca36ae5878e15c314477dceba03fc91d860f1515033fe17477fd8bb86d2ec8fc8fab1b6e4d6c6a8d99c60a4a7670b10b478db3311776cbb14a7e836c4078d93f54ae5a0a551508ffa2fb88a9927d7c761fa40cd02704e9ef2afe447919f8138ea041a044bfc052cab38da0e3d1faa82962811b05711da63f81f531893757735d1d41569749f65e1537ef2f927be2c3c553f61105191d8089ae3b24f829d089de16c33d2383d5010eabbdaef26ca463b2a2f5747df5eb4a61fe7424a4b3c7258ede2d65e3a227091fe49b49b3a326d018b04d2568e16d7279755dd230be8c2391a023ad1876719b2286a8523483d7f98cce336987a18cef2bf1eff6eecdb5a8619b433625cddc700326c1888e2cf64fe3817668aa9dfdc1611ac370fe3e2fbdbe86aab3f86b2e6a24578bdf9b29f862a690c67b5b000726ef0288dc244e581ba824f7cec69122c2b013006fd9f8641e9631be1ad747ea68c2e66fa4be853c67ab3a65fa427700e01fef4b7f7f131485dca28b7c244676dcb003a0e105e4ff8d34deea3b3d94331a9bb4c0f2fe78ed0c1930eb1a42d73deb177cc8fe513c30194779cf6b43ca17ae75610cfa61e3cf935b7c6ac6f0f88eea739fabb0ff093857bfe83715569a7f790825fdb092b1bf510127151033809b0dbe119871c0294ef91e374cca24819ae24c7ebb019b83ba81fc38c3a8d46fdde21b0d8720d93146145c8a66aa31d3c1ff7d204402033e29d2543ec2521e39022d5093dd63c9f02ea07261d84fdd101a1100835f5f0f2e71c3be5c1b279d8e7a0a1564bd055811ba6bd7d413c25a28a2919c0013b96b42eee17de030b777c598e2787f4eea3fadc2ae05', 1454284800795, 1454284800795),
  (9, 2, 'destination', 'keyed', 20, x'8f246a65b6e4c74e0c538b71d4ba371287a2a37f2ea5707dcaf6151ebbb5388fdd54fde5b2d43a4fe8b83cd4eab00e7ff94d903c8bdaa344d79172170cfd4fde0fb032fe710610fc3fadde05d571be9d7a897190d6043b90d92dd1861077bc89d61f282efdc7c02f6e23649994260896b20c6c38e49f03db3a7ed7458aa5fe5cffa635a962d629a89c9b072bb705e61e5b9cb01517339500f3034801d67bcf7cee5645ffe781bbf973aa7367f1c8ade1f4fb2d1865d42b4c453ef5a6dbe0f2567ae40e03ae49b79b359fb4aa63ad08d0a81f08f8dabbda299f862e2523287eb8b708937c97c4b7d6bf2730404a440978a3bc69308210e0cab4792dd3a7ed794dbf691291feca360aefe737ef348e9019da65e2a3c0852b77e670f8651f5ab2285429595d142316e6e470fa2b0db5bc45fe049d1f617a98ac5cb6b2977bbd39b58ee51b36f051f3b6bf467e1f6acf9b7aa69f7231c2d3f24f1a1745c787cb9e1ec9bb5cf9c1a2abdf261b4317d391759b7db093f96494eef85da6c99a48e899cda867c2b255363834f497d39be1742b12214dd6e6843f11660f5a6a91443bacfa626a983b4729ceb4cc136ad83c43e6e5654fcccf344919b679b7a1c634838d9e8ef7333c105b53bf263a806852146e8cff5d064950341b855145da02f10acd1a076bbe560c7a46f2e5c52ea1a0a2f0a5ab5ddde227f274c346eeaa266159a10abc51ed606a34f977e607adc68d2a7438508d16893291b15be5ea4aaee3b91f5341750f286949aeec0911fc3a1ab1fdf80655146b4ce64a4e0ad47ef90768ca2251a0ec962fa59577ec967c45f31168f462b245920eec9d812cb9a3afdaeeeeb060cd495c21946479407db5e43020a979b13613d65e9259567303489a6d130a366ab07d877ce6386c2fea579bcf71e42126c402cc7868eb632a318b08bd08e5eaeab02af342df2a527386c9eb01af325f4f73d9e0a0c078fe30fd775b502cffd4ce5a04320ed0b41305c3da68', 1454284800801, 1454284801737),
  (10, 2, 'destination', 'paused', 15, x'8f246a65b6e4c74ed444c56ca108bffe41b01e09a26dd2d962d34d2da81b7f9c075a7962a37b2010cb3256e1e124acd56931dcfd1a25da40cf88353ed798ec76a364e8f5457b623f8a22339faefa75e5d3b82e2fe2bb803d3bb4e8eb27fd7dd04f1f48a69261e9e0e2049673041d2778ea4d65788e27898e68932feec730f263816a727c04540031d1fa98f9ab0bc9c2331900c78065e126031c964d49fb73418d86d9c37d0c7d151dad124b7f809e957a608faca54f503459115f0f341b8a0e844822ec1594ec6005c5eb4d052e4b60211386a6431b8a6f392e0ef3ba46c537c09487dd52180068d44df4316e7153ce19eb1a676eb4f9425a54bd51f24011d565cdf99022c41143d8e1f940c3404f71e13d3d414ca826558bd54ad1cfe09a2365440dcd1213f9362b9d02da2b7c212eec5823678c7161e1081a2414648f525b35669e05280c5434e4101bff4f19206a98d9adecb7f2b00e018f15b6d19ebbd5d5bef9f96603b712ba80314e9adf5ca50bdc6ae0840518cb079f5ed3fe391971e806831e32246421bfb5324e4a229af42ee52c868b3fdec67344cfaa3b127e8a1de01cfc22975448cbf38de37067415f5c25b8938ba444c6b2620c87141a0b4ee2701b45c87aff234833190b87384ba6411740c807e5703f133c7ed8bc7e4a70e80337ccbd0028c711cb197b97d384581f49fe2e3e829123412788e8de0282510ca0d4ed5e30831b7f815f7f9af4ebabf915de850ec9a242fd62de0fa09f3d5602e4fcb7952bf2e1f146dfabbf6f0bedc025ae269710e8350c6825332c266d9c05e68a8e2dce5e61cd5e751bb2967109a3ebd2847bd5837e262b9931453c9683c06c40d35c5e1ff93b1ab12205c748c56d10c1196415c18b4d9eadb82a39c86d429dd2666862aa326576da69644ca2fb399a8b491a9b4c033a06a8fccc2a104ec7e51e30e12c81b96e6cad7612a7250b9bf1f0579383c6b89985b9710237c5865b7bf0acd775dec8f38d14b4f766decfe9ee7d84cadc297ba704c610', 1454284800808, 1454284800836),
  (11, 2, 'destination', 'limited', 12, x'8f246a65b6e4c74e083f735fbdfbfa0952ae55c06566780c10a1b4e419f7bdc209f43a381d4becbb17a27c3c10e6bfa4c6fe532164b0173934c5b74aa6875b7b5f5564cc68c5edfe12967413a3f6a757a9e0421be8055bb1907727f9798a3d9d1562d61285fd8249de12e81d6a330905ffc305e43f8130fe3271e85e40a6d82a0169bf5738987b4abd87b41bb30680fb86432601d8ac1d9e900f0aba2d23bee0a42e70fdd1eedf05e04898e50e74c11f9ed85bf9e31fea8f50d72bb8ea5981dc62355189c9db307bb1f16fed89cbde2af8fa447c062f391a3e84a674a7c3794e7509b7ff4398493493065abf850d3e1289f20fc0196758a5e16a319abd75f896261ac5530fb0a2f93fdbb67b5e5a56f48736b84a5eaf88b659dbb5688e89b004962ae9f7fead2de93d318a783525aef19cb6e76c7ddd933de02a73b65d9d06e5d89ec59132f72e00391bc2ddb46712e2ae6d58079be0169885c52966f3bd99bb0ee43da96a2968efdb1c7f10d4b35d34b3b0f8091bf4f1fb86f7bcd64b17e1598ced0283c96a140cd62be289b6781df446806de47139b0fd26cf4d03027fa8155f62595e958d74522a7257737e80cc4328a1c9576791271e3acdba8374d34dd6a5b6d8cf0e825d373818aa12def15ab2ee5117cc765bc595ba3d3a6f40eadea6ce0446a854b9026cd47369a99cc305423bfb2200503eb0681f346168af4f06dbcb8c38102ecc8163907e39c73affa749b6ac39aff32e49e2a432d78cc4798ace3ba9db9fa1185507c021f6960955c4a6401d4ab91737e21a2c4338baa7bcc082a26fd5fbc1dd54325f576867019288dd17da2138ca938099fab9087a0252ecf563151e45dddda24ab1f1c2e98c82c13e2237f7133b6ef60df143023762068aa7afb90db22164eb16d8388272fc894206f6437efcfddf3091be08cf5a8f0df6c8991ea0', 1454284800813, 1454284800813),
  (12, 2, 'destination', 'disabled', 13, x'8f246a65b6e4c74eb21eb9eca84e4e4353191935733096b107e733d77ec2d2472f06ec6218ddd1c18235da4e76dc4d18cd868e158b896a215b18ba8dfe80729d71b873565b86e7b0f5ec12092772f983d123b0bc06d65690a0d98f9eb6b2672862598d0915124ede499974019bcf8159b01afb803df49dceb75ad76884e69e16b8447f4d5a74f846246730e71f306b66d3c4619c5b32424f2af429d9dba3c6fe3a8dd2a0e31f2d0f5a665c525d56d72d19944e302630018ef0764222773b539ac941ce26068590f541d328b14007d5f2a13958770faa59419330ad3f3b1789083d8442eeb3b5b3e44fa4648c68ee0c7eae2c709b9311915374e07952de0b4a1b958970dc17a28915106d5104eb275e7c87f637394deea5b86f547403950b8b222c2ae8439e3d1e08a7971d25d5ce5cbee7ed9e92060e5bc2de235adae61041ce4286ca6d6af31dcf09519fc05fc965989605633d667adbbac2a43aef6f468b934488c98ee4f8c591fe568c0eb4f3aa6c7495d97395ef06c1d994b1e1782581812d3c18585dc99d2044582b533828327aa550ee1041d655d66e7eecdf58e450179af77defacd48169cd65b776f557bf677970842e1ca454b727f71943da357b91bc564cd6a9de63eab585ffd35c2d0e49a924ade1e267333adf867d6d058096ceab0e6a5bce40f94464f7ec8611f08530817e9049189128ffd8af4f7b82ea410980cddda21d30c0cf67fd0e7de761e29bb8a84bead9b42a4dab8f8bc5792fd1ae46899e906674049937410b23da22c5931f00ff8ba9d375a871b20c3c576b91a40ba994ab498e1ca256d168a7d182548484549160ad995e6eb4515a246123df79ccec65ca30a33479847d17bbb97bdff59e117ed0ff5b35e739f4ce6229fe3bc236e85613b83164683ba426ddaad026fcae78', 1454284800824, 1454284800824),
  (13, 2, 'destination', 'deleted', 18, null, 1454284800829, 1454284801397),
  (14, 2, 'alert-channel', 'hook', 16, x'8f246a65b6e4c74e500e7088fbae58412669dc51d9f8f22341e09ccf83887854d81b99f135f9767f84329bc75d39345707a0cbff6ccedcf637df3c33a59592cc6f19be12eeb8e9938e5af7661ca9e56f39fbcc54e9a8fb517e4f46d7d5b32b1a15d232cf81a4572b1f90d9ecb3054c62ddeb765ce709c58fc50b8ffa80d1c94bc188b8ab8e8864fc66e27553064e84f1c8947eb12c1b2160579c6c8c00c50556cdf6ff71fdb9e76cb391931110bc7de69cf395dbb6c66e3e41d3f99fa80d9ffa908cdfc0f1a1039f9eb5c468364621532ab5c994ef8586c97db5a90d25872693f4c6cc9c', 1454284800843, 1454284800843),
  (15, 2, 'monitor', 'site', 17, x'8f246a65b6e4c74e2d946bef50d35cfb0e9552058e4e7e60f661f2c21d200fa527864d439d4024c7d6e2060013de07dec11c22f5c38b4e6e49f00886752d47058c3ca534e725d05d1fed971e4c79842517058573eafc623aedc85bc9b25fcbaf1a9d55f22071545b2b1f4dda12a9b0429dfce242ca66e2778bcfd90dbf556ba6af79e7ca5b1fb8365ccd8e0fd63d47e4a2f0c1a499eae42924c9fb9650bc360b4dd1a65e535ef59b11c57852e28c3dc901333e365bf13d7bb580f2ac021e61d7c16fefe4965b8d5ca4f2f0d30f15fb63a5b479078221d5f1d97f2c73d6327e52f93ea412f6e7675b0bbf88f5ecbc2828a5cde110098c0f5edcbd3fea160c1397', 1454284800852, 1454284800852),
  (16, 2, 'key', 'key_01man00kxse49r82858achwt14', 22, x'8f246a65b6e4c74ed99606465d026540b28a47dc9079b9f80c26a4ed6c2cda7385f9abb4066c19a0a953d5993fa5115cf17b692f057c306a9b50628abe1a7926a86ad3a271c921c7af18eac6fc3a1146366963283fe02a385609dcee264d33b31e6d54307325ac5a1285d0ec14c53040205c5e2260c5794c20c2b863e7ab6125d0e1eb260fc2c70f750b928565968a965ba14f2a9e0176ed3306a4d0b33f0741967d12c9c5ff161c6944ff', 1454284802214, 1454284802214),
  (17, 2, 'key', 'key_01man00kyae49r828fraxae8qg', 24, null, 1454284802231, 1454284802242),
  (18, 0, 'project', 'acme', 25, x'8f246a65b6e4c74e93758c73b20a6b3f43bdabc78827420f93238ce1cab9bb316eaa8d150ae3862ea2dd3d5c0fce838ab94bcd1d5eb0c57f336965586b263b297a05fc10a7b7', 1454284802251, 1454284802251),
  (19, 18, 'key', 'key_01man00kzde49r828k329b4m2y', 26, x'8f246a65b6e4c74e8400ed89fb4b7c5092c97bde5004d1c363c89101c458bd6942e1cb2a54b6fd978a2ecc43be1f8fc2a87b08a48e6dd56357efadc4908afe4229abe551d1dff1c77b296332836cacb55c0e8b22537242c01a824b58ad358cc14c6d664dcf61297babdb6b6e859dba22d856b6bb2e1b3676f2c25ed36b7e8a61f7751493a3be6d4354c21ce538846d3627d0b5b73176b1e85f44d17d6354e5c4328cb4759c0a1b2e87de', 1454284802264, 1454284802264),
  (20, 18, 'source', 'stripe', 27, x'8f246a65b6e4c74e6849aa6a2594cb2ff57072cf49159abade66de10b98083e5b6b1956853c998b16072f860c743936c35fb2053576483b313ec05e010a6e0f4af060d5941c67b19600799881f5b39e36561d173c49e622d645af38cfa7ff319ca991c84f436ad1bac7c9be65b3aa14c561a561a678ed42074210d0c62c4c409570f814f78c66984f3abec0d1ccde13efdb347bdfbb82eaefa96e8bcb523cd41baf82b4e938a609274fb0eb5a240f5c893eb15462a700af0de30756048e1a4acadbd370b431b423117a4704d584480d862a2b7a5faf191fbc22e296e0e73b124a053fb2cc67af42c5ba135d900f9d69833dc4b47b29c7630cc51fac140e3498039dd2157015ca72fc72e0588320a6e35cf57f4448f1b6912535b0b620a3f', 1454284802289, 1454284802289),
  (21, 2, 'listener', 'stripe', 28, x'8f246a65b6e4c74e4b1f63af28c0f77bedd81eab63c07395c67a8e70868dce4d8b0b6f7fd8d6e17bf433049bce52d16cd73a4452e7b56f94a613b2bc7fe0c53ca9d1b3ae624a48f4790fac90dac3c7833c2c0c5c2aa6ca109a05e15283b1035d9c11b6', 1454284802336, 1454284802336);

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
  (2, 'ev_01man00jm7e49r81wafscg8en5', 2, 'stripe', 'received', 1454284800878, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 17, null, null, null, 0, 1, 1, null, null, null, 0),
  (3, 'ev_01man00jqye49r81x97yqdskh7', 2, 'stripe', 'received', 1454284800997, 'stripe', 'well.paid', 'evt_erased', 1, '2026-12-16.endive', 1454284800000, 'pi_3', 'cus_erased', null, 0, 'req_3', null, 'snapshot', null, 368, 17, null, null, null, 1, 0, 0, null, null, null, 0),
  (4, 'ev_01man00jtke49r81xx6re8t4x9', 2, 'stripe', 'received', 1454284801082, 'stripe', 'nobody.cares', 'evt_unmatched', 1, '2026-12-16.endive', 1454284800000, 'pi_4', 'cus_1', 'acct_1', 0, 'req_4', null, 'snapshot', null, 392, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (5, 'ev_01man00jtve49r81y5b1evtn96', 2, 'stripe', 'received', 1454284801090, 'stripe', 'dead.paid', 'evt_discarded', 1, '2026-12-16.endive', 1454284800000, 'pi_5', 'cus_1', null, 0, 'req_5', null, 'snapshot', null, 366, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (6, 'ev_01man00jyse49r81ymy2tqd08h', 2, 'stripe', 'received', 1454284801216, 'stripe', 'dead.paid', 'evt_dead', 1, '2026-12-16.endive', 1454284800000, 'pi_6', 'cus_1', null, 0, 'req_6', null, 'snapshot', null, 361, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (7, 'ev_01man00jz8e49r81z79er6c2j6', 2, 'stripe', 'received', 1454284801225, 'stripe', 'retrying.paid', 'evt_retrying', 1, '2026-12-16.endive', 1454284800000, 'pi_7', 'cus_1', null, 0, 'req_7', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (8, 'ev_01man00jzee49r81zn4wgm7kqm', 2, 'stripe', 'received', 1454284801237, 'stripe', 'hanging.paid', 'evt_hanging', 1, '2026-12-16.endive', 1454284800000, 'pi_8', 'cus_1', null, 0, 'req_8', null, 'snapshot', null, 367, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (9, 'ev_01man00jzte49r820543fnxx71', 2, 'stripe', 'received', 1454284801249, 'stripe', 'paused.paid', 'evt_paused', 1, '2026-12-16.endive', 1454284800000, 'pi_9', 'cus_1', null, 0, 'req_9', null, 'snapshot', null, 365, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (10, 'ev_01man00k0ke49r820w7frzhg4x', 2, 'stripe', 'received', 1454284801274, 'stripe', 'limited.paid', 'evt_limited', 1, '2026-12-16.endive', 1454284800000, 'pi_10', 'cus_1', null, 0, 'req_10', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (11, 'ev_01man00k1ge49r8218fg7wjg2k', 2, 'stripe', 'received', 1454284801303, 'stripe', 'disabled.paid', 'evt_disabled', 1, '2026-12-16.endive', 1454284800000, 'pi_11', 'cus_1', null, 0, 'req_11', null, 'snapshot', null, 371, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (12, 'ev_01man00k2ge49r821ysppxepfx', 2, 'stripe', 'received', 1454284801335, 'stripe', 'deleted.paid', 'evt_deleted', 1, '2026-12-16.endive', 1454284800000, 'pi_12', 'cus_1', null, 0, 'req_12', null, 'snapshot', null, 369, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (13, 'ev_01man00k41e49r822dhnh90phb', 2, 'stripe', 'received', 1454284801384, 'stripe', 'v2.core.account[requirements].updated', 'evt_thin', 1, null, 1790000000123, 'acct_1', null, null, 0, null, null, 'thin', null, 280, 17, null, null, null, 0, 0, 0, null, null, null, 0),
  (14, 'ev_01man00k4re49r822zpggph0s4', 2, 'stripe', 'received', 1454284801407, 'stripe', 'fifo.paid', 'evt_fifo_1', 1, '2026-12-16.endive', 1454284800000, 'pi_14', 'cus_1', null, 0, 'req_14', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (15, 'ev_01man00k4we49r823aweefntxq', 2, 'stripe', 'received', 1454284801411, 'stripe', 'fifo.paid', 'evt_fifo_2', 1, '2026-12-16.endive', 1454284800000, 'pi_15', 'cus_1', null, 0, 'req_15', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (16, 'ev_01man00k51e49r823rcyd0rbwg', 2, 'stripe', 'received', 1454284801416, 'stripe', 'fifo.paid', 'evt_fifo_3', 1, '2026-12-16.endive', 1454284800000, 'pi_16', 'cus_1', null, 0, 'req_16', null, 'snapshot', null, 365, 18, null, null, null, 0, 0, 0, null, null, null, 0),
  (17, 'ev_01man00kb1e49r824cx9585mfz', 2, 'stripe', 'received', 1454284801608, 'stripe', 'keyed.updated', 'evt_keyed_new', 1, '2026-12-16.endive', 1454284810000, 'sub_1', 'cus_1', null, 0, 'req_17', null, 'snapshot', null, 372, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (18, 'ev_01man00kdee49r824r0vtr10fx', 2, 'stripe', 'received', 1454284801685, 'stripe', 'keyed.updated', 'evt_keyed_stale', 1, '2026-12-16.endive', 1454284800000, 'sub_1', 'cus_1', null, 0, 'req_18', null, 'snapshot', null, 374, 19, null, null, null, 0, 0, 0, null, null, null, 0),
  (19, 'ev_01man00kf6e49r825bj16kkpp1', 2, 'stripe', 'received', 1454284801741, 'stripe', 'keyed.updated', 'evt_keyed_2', 1, '2026-12-16.endive', 1454284830000, 'sub_1', 'cus_1', null, 0, 'req_19', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (20, 'ev_01man00kfae49r825wfbnkgj6q', 2, 'stripe', 'received', 1454284801745, 'stripe', 'keyed.updated', 'evt_keyed_1', 1, '2026-12-16.endive', 1454284820000, 'sub_1', 'cus_1', null, 0, 'req_20', null, 'snapshot', null, 370, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (21, 'ev_01man00kfee49r826dbztgyhs2', 2, 'stripe', 'received', 1454284801748, 'stripe', 'keyed.updated', 'evt_keyed_late', 1, '2026-12-16.endive', 1454284805000, 'sub_1', 'cus_1', null, 0, 'req_21', null, 'snapshot', null, 373, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (22, 'ev_01man00kpee49r826ygg5bq2ay', 2, 'stripe', 'triggered', 1454284801973, 'stripe', 'balance.available', 'evt_cptYGg3zRHC6aHoS66qc7ql2', 0, '2026-12-16.endive', 1454284801000, null, null, null, 0, null, null, 'snapshot', null, 357, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (23, 'ev_01man00kq7e49r82713qkwcx7n', 2, 'stripe', 'published', 1454284801998, 'stripe', 'well.published', 'evt_14cbba82526952726c99849980a94a65', 0, null, 1454284801000, 'ord_1', null, null, 0, null, 'frozen', 'snapshot', null, 320, 20, null, null, null, 0, 0, 0, null, null, null, 0),
  (24, 'ev_01man00m0se49r828vrw6cb7jv', 18, 'stripe', 'received', 1454284802304, 'stripe', 'well.paid', 'evt_well', 1, '2026-12-16.endive', 1454284800000, 'pi_2', 'cus_1', null, 0, 'req_2', null, 'snapshot', null, 398, 27, null, null, null, 0, 0, 0, null, null, null, 0),
  (25, 'ev_01man00ma6e49r8293xawdjajw', 2, 'stripe', 'recovered', 1454284802605, 'stripe', 'well.paid', 'evt_recovered', 1, '2026-12-16.endive', 1454284202000, 'pi_23', 'cus_1', null, 0, 'req_23', null, 'snapshot', null, 368, 29, null, null, null, 0, 0, 0, null, null, null, 0);

delete from "plain_bodies";

delete from "seen";
insert into "seen" ("project_id", "provider_id", "source", "event_id", "seen_at") values
  (2, 'evt_14cbba82526952726c99849980a94a65', 'stripe', 'ev_01man00kq7e49r82713qkwcx7n', 1454284801998),
  (2, 'evt_cptYGg3zRHC6aHoS66qc7ql2', 'stripe', 'ev_01man00kpee49r826ygg5bq2ay', 1454284801973),
  (2, 'evt_dead', 'stripe', 'ev_01man00jyse49r81ymy2tqd08h', 1454284801216),
  (2, 'evt_deleted', 'stripe', 'ev_01man00k2ge49r821ysppxepfx', 1454284801335),
  (2, 'evt_disabled', 'stripe', 'ev_01man00k1ge49r8218fg7wjg2k', 1454284801303),
  (2, 'evt_discarded', 'stripe', 'ev_01man00jtve49r81y5b1evtn96', 1454284801090),
  (2, 'evt_erased', 'stripe', 'ev_01man00jqye49r81x97yqdskh7', 1454284800997),
  (2, 'evt_fifo_1', 'stripe', 'ev_01man00k4re49r822zpggph0s4', 1454284801407),
  (2, 'evt_fifo_2', 'stripe', 'ev_01man00k4we49r823aweefntxq', 1454284801411),
  (2, 'evt_fifo_3', 'stripe', 'ev_01man00k51e49r823rcyd0rbwg', 1454284801416),
  (2, 'evt_hanging', 'stripe', 'ev_01man00jzee49r81zn4wgm7kqm', 1454284801237),
  (2, 'evt_keyed_1', 'stripe', 'ev_01man00kfae49r825wfbnkgj6q', 1454284801745),
  (2, 'evt_keyed_2', 'stripe', 'ev_01man00kf6e49r825bj16kkpp1', 1454284801741),
  (2, 'evt_keyed_late', 'stripe', 'ev_01man00kfee49r826dbztgyhs2', 1454284801748),
  (2, 'evt_keyed_new', 'stripe', 'ev_01man00kb1e49r824cx9585mfz', 1454284801608),
  (2, 'evt_keyed_stale', 'stripe', 'ev_01man00kdee49r824r0vtr10fx', 1454284801685),
  (2, 'evt_limited', 'stripe', 'ev_01man00k0ke49r820w7frzhg4x', 1454284801274),
  (2, 'evt_paused', 'stripe', 'ev_01man00jzte49r820543fnxx71', 1454284801249),
  (2, 'evt_pruned', 'stripe', 'ev_01man00j28e49r81w4ktztd7vq', 1451606400303),
  (2, 'evt_recovered', 'stripe', 'ev_01man00ma6e49r8293xawdjajw', 1454284802605),
  (2, 'evt_retrying', 'stripe', 'ev_01man00jz8e49r81z79er6c2j6', 1454284801225),
  (2, 'evt_thin', 'stripe', 'ev_01man00k41e49r822dhnh90phb', 1454284801384),
  (2, 'evt_unmatched', 'stripe', 'ev_01man00jtke49r81xx6re8t4x9', 1454284801082),
  (2, 'evt_well', 'stripe', 'ev_01man00jm7e49r81wafscg8en5', 1454284800878),
  (18, 'evt_well', 'stripe', 'ev_01man00m0se49r828vrw6cb7jv', 1454284802304);

delete from "deliveries";
insert into "deliveries" ("seq", "id", "project_id", "event_seq", "destination", "status", "error", "response_status", "attempt_count", "replay_of", "stale", "content", "twin", "created_at", "finished_at", "destination_id", "job_seq") values
  (1, 'dlv_01man00jm7e49r81wnf46f1rm2', 2, 2, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800878, 1454284800924, 4, null),
  (2, 'dlv_01man00jqkf218nxwf3s9kr38n', 2, 2, 'well', 'delivered', null, 200, 1, 'dlv_01man00jm7e49r81wnf46f1rm2', 0, 1, 0, 1454284800984, 1454284801002, 4, null),
  (3, 'dlv_01man00jr0e49r81xn8wx0qnej', 2, 3, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284800997, 1454284801008, 4, null),
  (4, 'dlv_01man00jtwe49r81y9a6yxtmpy', 2, 5, 'dead', 'discarded', 'server_error', 500, 1, null, 0, 1, 0, 1454284801090, 1454284801158, 5, null),
  (5, 'dlv_01man00jyse49r81yrnbwsrnp6', 2, 6, 'dead', 'failed', 'server_error', 500, 1, null, 0, 1, 0, 1454284801216, 1454284801232, 5, null),
  (6, 'dlv_01man00jz8e49r81zfhn2tdqem', 2, 7, 'retrying', 'pending', 'server_error', 500, 1, null, 0, 2, 0, 1454284801225, null, 6, null),
  (7, 'dlv_01man00jzee49r81zrwkjbyh88', 2, 8, 'hanging', 'pending', null, null, 0, null, 0, 0, 0, 1454284801237, null, 7, null),
  (8, 'dlv_01man00jzve49r820fnarkdnyv', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801249, null, 10, null),
  (9, 'dlv_01man00jzve49r820mbgej62mv', 2, 9, 'paused', 'pending', null, null, 0, null, 0, 0, 1, 1454284801249, null, 10, null),
  (10, 'dlv_01man00k0ke49r8216z4cn14bc', 2, 10, 'limited', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801274, 1454284801384, 11, null),
  (11, 'dlv_01man00k1he49r821n65evazgw', 2, 11, 'disabled', 'failed', 'destination_disabled', null, 1, null, 0, 0, 0, 1454284801303, 1454284801370, 12, null),
  (12, 'dlv_01man00k2he49r8227w0dxh4tf', 2, 12, 'deleted', 'discarded', null, null, 0, null, 0, 0, 0, 1454284801335, 1454284801399, 13, null),
  (13, 'dlv_01man00k41e49r822kw7a9r507', 2, 13, 'paused', 'pending', null, null, 0, null, 0, 0, 0, 1454284801384, null, 10, null),
  (14, 'dlv_01man00k4re49r823309tc5nj2', 2, 14, 'fifo', 'pending', 'server_error', 500, 1, null, 0, 1, 0, 1454284801407, null, 8, null),
  (15, 'dlv_01man00k4xe49r823gatbep45e', 2, 15, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801411, null, 8, null),
  (16, 'dlv_01man00k51e49r8240yazz2p2z', 2, 16, 'fifo', 'pending', null, null, 0, null, 0, 0, 0, 1454284801416, null, 8, null),
  (17, 'dlv_01man00kb1e49r824hn22hh3qy', 2, 17, 'keyed', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801608, 1454284801654, 9, null),
  (18, 'dlv_01man00kdee49r8251ypbrw5cb', 2, 18, 'keyed', 'skipped', null, null, 0, null, 1, 0, 0, 1454284801685, 1454284801689, 9, null),
  (19, 'dlv_01man00kf6e49r825jckaxhyt2', 2, 19, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801741, null, 9, null),
  (20, 'dlv_01man00kfae49r8265j3rh05ha', 2, 20, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801745, null, 9, null),
  (21, 'dlv_01man00kfee49r826kcv2hcfsf', 2, 21, 'keyed', 'pending', null, null, 0, null, 0, 0, 0, 1454284801748, null, 9, null),
  (22, 'dlv_01man00kq7e49r827e9rkfvgtd', 2, 23, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284801998, 1454284802009, 4, null),
  (23, 'dlv_01man00kv5f218nxyj7xpv7qc3', 2, 10, 'limited', 'delivered', null, 200, 1, 'dlv_01man00k0ke49r8216z4cn14bc', 0, 1, 0, 1454284802123, 1454284802144, 11, null),
  (24, 'dlv_01man00ma6e49r829eqg2pmwbf', 2, 25, 'well', 'delivered', null, 200, 1, null, 0, 1, 0, 1454284802605, 1454284802613, 4, null);

delete from "plain_outputs";

delete from "plain_attempts";

delete from "queue";
insert into "queue" ("delivery_seq", "project_id", "destination_id", "state", "due_at", "owner", "attempt_count", "retries", "expires_at", "order_key", "order_at", "order_tie", "firm", "manual", "job_seq", "claim", "started_at", "interruptions", "brought_forward_at", "demoted", "receipt", "lease_expires_at") values
  (6, 2, 6, 'ready', 1454288401536, null, 1, 1, 1454288401533, null, null, 1000, 0, 0, null, 4, 1454284801244, 0, null, 1, null, null),
  (7, 2, 7, 'ready', 1454284801237, 2, 0, 0, null, null, null, 1000, 0, 0, null, 5, 1454284801256, 0, null, 0, null, null),
  (8, 2, 10, 'ready', 1454284801249, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (9, 2, 10, 'ready', 1454284801249, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (13, 2, 10, 'ready', 1454284801384, null, 0, 0, null, null, null, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (14, 2, 8, 'ready', 1454288401429, null, 1, 1, 1454288401420, '', 0, 1000, 0, 0, null, 8, 1454284801413, 0, null, 1, null, null),
  (15, 2, 8, 'waiting', 1454284801411, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (16, 2, 8, 'waiting', 1454284801416, null, 0, 0, null, '', 0, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (19, 2, 9, 'ready', 1454284801741, null, 0, 0, null, 'sub_1', 1454284830000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (20, 2, 9, 'ready', 1454284801745, null, 0, 0, null, 'sub_1', 1454284820000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null),
  (21, 2, 9, 'ready', 1454284801748, null, 0, 0, null, 'sub_1', 1454284805000, 1000, 0, 0, null, 0, null, 0, null, 0, null, null);

delete from "marks";
insert into "marks" ("object_id", "source", "destination_id", "project_id", "at", "event_seq", "fetched_at") values
  ('sub_1', 'stripe', 9, 2, 1454284810000, 17, null);

delete from "spends";
insert into "spends" ("seq", "project_id", "destination_id", "at", "count") values
  (2, 2, 11, 1454284801384, 1),
  (3, 2, 11, 1454284802144, 1);

delete from "states";
insert into "states" ("name", "project_id", "value") values
  ('heard/3', 2, '1454284802605'),
  ('monitor/15', 2, '{"revision":17,"health":"up","since":"2016-02-01T00:00:00.868Z","doubt":null,"lastProbe":{"at":"2016-02-01T00:00:00.868Z","durationMs":21,"ok":true,"responseStatus":200,"error":null,"hint":null},"lastFailure":null,"certificate":null}'),
  ('reconcile/3', 2, '{"observed":{"until":1454284802479,"firstAt":1454284800878,"ownTypes":["dead.paid","deleted.paid","disabled.paid","fifo.paid","hanging.paid","keyed.updated","limited.paid","paused.paid","retrying.paid","v2.core.account[requirements].updated","well.paid"],"connectedTypes":["nobody.cares"],"accounts":["acct_1"],"modes":["test"],"apiVersion":"2026-12-16.endive"},"endpoint":null,"floor":{"setAt":1454284802361,"at":1454284800878},"gap":null,"cursors":{"snapshot/self":1454284800878,"thin/self":1454284800878,"snapshot/acct_1":1454284800878},"reads":{"16832":3},"paidUntil":1454026718489,"fingerprint":"af769184412755ef7ec385044078e7ed2e9aa1810ab3cb28c570f795999ba78a","nextAt":1454285918655,"ranAt":1454284802655,"agreedAt":1454284802655,"last":{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}},"failure":null,"missed":null}'),
  ('heard/20', 18, '1454284802304');

delete from "turns";
insert into "turns" ("name", "holder", "expires_at") values
  ('prune', '0b6fcecc-915a-4d80-a843-a0c128fb3ce6', 1798148490264),
  ('probe', '0b6fcecc-915a-4d80-a843-a0c128fb3ce6', 1798148490511),
  ('reconcile', '0b6fcecc-915a-4d80-a843-a0c128fb3ce6', 1798148492036),
  ('watch', '0b6fcecc-915a-4d80-a843-a0c128fb3ce6', 1798148492432);

delete from "nodes";
insert into "nodes" ("id", "expires_at", "syncs_asked", "syncs_done", "name", "roles") values
  (2, 1798148484249, 0, 0, null, null);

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
  (5, 2, 1454284801129, '[4,5]'),
  (6, 2, 1454284801536, '[6]'),
  (8, 2, 1454284801429, '[14]');

delete from "jobs";
insert into "jobs" ("seq", "id", "project_id", "action", "request", "idempotency_key", "status", "total", "done", "dry_run", "affected", "result", "error", "created_at", "finished_at") values
  (1, 'job_01man00ktpf218nxy4yf21kn3r', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_limited","status":"delivered"},"payload":"snapshot","dryRun":false}', 'frozen', 'done', 1, 1, 0, 1, null, null, 1454284802019, 1454284802123),
  (2, 'job_01man00m31f218ny16fy61gfbr', 2, 'reconcile', '{"source":"stripe","since":"2016-01-31T00:00:02.367Z","dryRun":false}', null, 'done', 1, 1, 0, 0, '{"listed":1,"known":0,"recovered":1,"reads":3,"versionMismatches":0,"since":"2016-01-31T00:00:02.000Z","until":"2016-01-31T23:58:02.999Z","warnings":[],"deliveries":{"delivered":1,"pending":0,"failed":0}}', null, 1454284802375, 1454284802656),
  (3, 'job_01man00mdnf218ny1h3qmb2a86', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'cancelled', 1, 0, 0, 0, null, null, 1454284802708, 1454284802728),
  (4, 'job_01man00meff218ny2b6aecczph', 2, 'replay', '{"action":"replay","filter":{"provider.sourceId":"evt_well"},"payload":"snapshot","dryRun":false}', null, 'running', 1, 0, 0, 0, null, null, 1454284802736, null);

delete from "job_steps";
insert into "job_steps" ("job_seq", "destination", "position", "project_id", "items") values
  (4, 'well', 0, 2, '[2]');

delete from "idempotency";
insert into "idempotency" ("project_id", "name", "fingerprint", "token", "answer", "held_until", "expires_at") values
  (2, 'frozen', '89d6314c67e24bb47df8620b3acb863f3935831c92b53951abe573c196032e0c', '01man00kx0e49r827je8na5fmy', x'b25e4329a9b0bde60292e97e78bde86a55df899bc4dc192d590ef839f2b9329102a71659ec262d7494497d3d8a505f9cba3b891f377384c81a05584d5c9ab09f0e743152dacc7275b9bb5fd19d49d886dfe6ea426a94eaf7728583985473a2b09a4a42d69e0ef2c120d4049bdb64bfea3b574f2ea35dfae0ea0ca6e5521fc2c66f1f27f01597dcc30e3ce2e80ed5e158e55268fb0ee142db716110c6a2a529e9ec2c85f094b8744ccb6222509fb4e6d7140153c5540d79c1dc73b84c35db2efb65c3872404e263e97cdd2798def11b5fd01426ce9dd5f75c4c885d24d12d28dc70b54aacf681edce88fb909c0d0b2b076630b1595e645fdd0aed5a2b305c6b38b908fb84d04b643a0c02057a242dd363864aeda7e9bfbd21be2ba5c602bc37fff46989413018717f17d67c7ca2d667e6a00f78031459c9522be1c0833cf5e28821a1caf9', 1454284862183, 1454371202183);

delete from "stats";
insert into "stats" ("project_id", "span", "scope", "name", "at", "tally") values
  (2, 3600000, 'all', '', 1451606400000, '{"events":1}'),
  (2, 3600000, 'source', 'stripe', 1451606400000, '{"events":1}'),
  (2, 3600000, 'eventType', 'payment_intent.succeeded', 1451606400000, '{"events":1}'),
  (2, 60000, 'all', '', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":90,"deliveryMsSum":271,"backlog":11,"backlogAgeMs":121559,"handlerMs":{"4":3,"7":2,"10":1,"11":1,"12":1,"13":3,"21":1},"deliveryMs":{"12":1,"14":2,"17":1,"18":1,"23":2,"28":1}}'),
  (2, 60000, 'destination', 'retrying', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":1,"backlogAgeMs":121559,"handlerMs":{"7":1}}'),
  (2, 60000, 'destination', 'hanging', 1454284920000, '{"backlog":1,"backlogAgeMs":121547}'),
  (2, 60000, 'destination', 'fifo', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":9,"backlog":3,"backlogAgeMs":121377,"handlerMs":{"13":1}}'),
  (2, 60000, 'destination', 'keyed', 1454284920000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":46,"backlog":3,"backlogAgeMs":121043,"handlerMs":{"7":1},"deliveryMs":{"23":1}}'),
  (2, 60000, 'destination', 'paused', 1454284920000, '{"backlog":3,"backlogAgeMs":121535}'),
  (2, 60000, 'source', 'stripe', 1454284920000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":90,"deliveryMsSum":271,"handlerMs":{"4":3,"7":2,"10":1,"11":1,"12":1,"13":3,"21":1},"deliveryMs":{"12":1,"14":2,"17":1,"18":1,"23":2,"28":1}}'),
  (2, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":18,"deliveryMsSum":83,"handlerMs":{"4":2,"10":1,"13":1},"deliveryMs":{"12":1,"14":1,"17":1,"23":1}}'),
  (2, 60000, 'destination', 'well', 1454284920000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":25,"deliveryMsSum":94,"handlerMs":{"4":2,"10":1,"12":1,"13":1},"deliveryMs":{"12":1,"14":2,"17":1,"23":1}}'),
  (2, 60000, 'eventType', 'nobody.cares', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'dead.paid', 1454284920000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":11,"handlerMs":{"4":1,"13":1}}'),
  (2, 60000, 'destination', 'dead', 1454284920000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":11,"handlerMs":{"4":1,"13":1}}'),
  (2, 60000, 'eventType', 'retrying.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  (2, 60000, 'eventType', 'hanging.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'paused.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'limited.paid', 1454284920000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":39,"deliveryMsSum":131,"handlerMs":{"11":1,"21":1},"deliveryMs":{"18":1,"28":1}}'),
  (2, 60000, 'eventType', 'disabled.paid', 1454284920000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'eventType', 'deleted.paid', 1454284920000, '{"events":1}'),
  (2, 60000, 'destination', 'disabled', 1454284920000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 60000, 'destination', 'limited', 1454284920000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":39,"deliveryMsSum":131,"handlerMs":{"11":1,"21":1},"deliveryMs":{"18":1,"28":1}}'),
  (2, 60000, 'eventType', 'v2.core.account[requirements].updated', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'fifo.paid', 1454284920000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":9,"handlerMs":{"13":1}}'),
  (2, 60000, 'eventType', 'keyed.updated', 1454284920000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":46,"handlerMs":{"7":1},"deliveryMs":{"23":1}}'),
  (2, 60000, 'eventType', 'balance.available', 1454284920000, '{"events":1}'),
  (2, 60000, 'eventType', 'well.published', 1454284920000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":7,"deliveryMsSum":11,"handlerMs":{"12":1},"deliveryMs":{"14":1}}'),
  (18, 60000, 'all', '', 1454284920000, '{"events":1}'),
  (18, 60000, 'source', 'stripe', 1454284920000, '{"events":1}'),
  (18, 60000, 'eventType', 'well.paid', 1454284920000, '{"events":1}'),
  (2, 3600000, 'all', '', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":90,"deliveryMsSum":271,"backlog":11,"backlogAgeMs":361625,"handlerMs":{"4":3,"7":2,"10":1,"11":1,"12":1,"13":3,"21":1},"deliveryMs":{"12":1,"14":2,"17":1,"18":1,"23":2,"28":1}}'),
  (2, 3600000, 'destination', 'retrying', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"backlog":1,"backlogAgeMs":361625,"handlerMs":{"7":1}}'),
  (2, 3600000, 'destination', 'hanging', 1454284800000, '{"backlog":1,"backlogAgeMs":361613}'),
  (2, 3600000, 'destination', 'fifo', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":9,"backlog":3,"backlogAgeMs":361443,"handlerMs":{"13":1}}'),
  (2, 3600000, 'destination', 'keyed', 1454284800000, '{"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":46,"backlog":3,"backlogAgeMs":361109,"handlerMs":{"7":1},"deliveryMs":{"23":1}}'),
  (2, 3600000, 'destination', 'paused', 1454284800000, '{"backlog":3,"backlogAgeMs":361601}'),
  (2, 3600000, 'source', 'stripe', 1454284800000, '{"events":23,"copies":1,"recovered":1,"rejections":1,"badSignatures":1,"attempts":13,"failedAttempts":5,"firstAttempts":13,"firstAttemptSuccesses":8,"delivered":8,"failed":3,"handlerMsSum":90,"deliveryMsSum":271,"handlerMs":{"4":3,"7":2,"10":1,"11":1,"12":1,"13":3,"21":1},"deliveryMs":{"12":1,"14":2,"17":1,"18":1,"23":2,"28":1}}'),
  (2, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":3,"copies":1,"recovered":1,"attempts":4,"firstAttempts":4,"firstAttemptSuccesses":4,"delivered":4,"handlerMsSum":18,"deliveryMsSum":83,"handlerMs":{"4":2,"10":1,"13":1},"deliveryMs":{"12":1,"14":1,"17":1,"23":1}}'),
  (2, 3600000, 'destination', 'well', 1454284800000, '{"attempts":5,"firstAttempts":5,"firstAttemptSuccesses":5,"delivered":5,"handlerMsSum":25,"deliveryMsSum":94,"handlerMs":{"4":2,"10":1,"12":1,"13":1},"deliveryMs":{"12":1,"14":2,"17":1,"23":1}}'),
  (2, 3600000, 'eventType', 'nobody.cares', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'dead.paid', 1454284800000, '{"events":2,"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":11,"handlerMs":{"4":1,"13":1}}'),
  (2, 3600000, 'destination', 'dead', 1454284800000, '{"attempts":2,"failedAttempts":2,"firstAttempts":2,"failed":2,"handlerMsSum":11,"handlerMs":{"4":1,"13":1}}'),
  (2, 3600000, 'eventType', 'retrying.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":3,"handlerMs":{"7":1}}'),
  (2, 3600000, 'eventType', 'hanging.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'paused.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'limited.paid', 1454284800000, '{"events":1,"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":39,"deliveryMsSum":131,"handlerMs":{"11":1,"21":1},"deliveryMs":{"18":1,"28":1}}'),
  (2, 3600000, 'eventType', 'disabled.paid', 1454284800000, '{"events":1,"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'eventType', 'deleted.paid', 1454284800000, '{"events":1}'),
  (2, 3600000, 'destination', 'disabled', 1454284800000, '{"attempts":1,"failedAttempts":1,"firstAttempts":1,"failed":1}'),
  (2, 3600000, 'destination', 'limited', 1454284800000, '{"attempts":2,"firstAttempts":2,"firstAttemptSuccesses":2,"delivered":2,"handlerMsSum":39,"deliveryMsSum":131,"handlerMs":{"11":1,"21":1},"deliveryMs":{"18":1,"28":1}}'),
  (2, 3600000, 'eventType', 'v2.core.account[requirements].updated', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'fifo.paid', 1454284800000, '{"events":3,"attempts":1,"failedAttempts":1,"firstAttempts":1,"handlerMsSum":9,"handlerMs":{"13":1}}'),
  (2, 3600000, 'eventType', 'keyed.updated', 1454284800000, '{"events":5,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":3,"deliveryMsSum":46,"handlerMs":{"7":1},"deliveryMs":{"23":1}}'),
  (2, 3600000, 'eventType', 'balance.available', 1454284800000, '{"events":1}'),
  (2, 3600000, 'eventType', 'well.published', 1454284800000, '{"events":1,"attempts":1,"firstAttempts":1,"firstAttemptSuccesses":1,"delivered":1,"handlerMsSum":7,"deliveryMsSum":11,"handlerMs":{"12":1},"deliveryMs":{"14":1}}'),
  (18, 3600000, 'all', '', 1454284800000, '{"events":1}'),
  (18, 3600000, 'source', 'stripe', 1454284800000, '{"events":1}'),
  (18, 3600000, 'eventType', 'well.paid', 1454284800000, '{"events":1}'),
  (2, 60000, 'all', '', 1454285040000, '{"backlog":11,"backlogAgeMs":241606}'),
  (2, 60000, 'destination', 'retrying', 1454285040000, '{"backlog":1,"backlogAgeMs":241606}'),
  (2, 60000, 'destination', 'hanging', 1454285040000, '{"backlog":1,"backlogAgeMs":241594}'),
  (2, 60000, 'destination', 'fifo', 1454285040000, '{"backlog":3,"backlogAgeMs":241424}'),
  (2, 60000, 'destination', 'keyed', 1454285040000, '{"backlog":3,"backlogAgeMs":241090}'),
  (2, 60000, 'destination', 'paused', 1454285040000, '{"backlog":3,"backlogAgeMs":241582}'),
  (2, 60000, 'all', '', 1454285160000, '{"backlog":11,"backlogAgeMs":361625}'),
  (2, 60000, 'destination', 'retrying', 1454285160000, '{"backlog":1,"backlogAgeMs":361625}'),
  (2, 60000, 'destination', 'hanging', 1454285160000, '{"backlog":1,"backlogAgeMs":361613}'),
  (2, 60000, 'destination', 'fifo', 1454285160000, '{"backlog":3,"backlogAgeMs":361443}'),
  (2, 60000, 'destination', 'keyed', 1454285160000, '{"backlog":3,"backlogAgeMs":361109}'),
  (2, 60000, 'destination', 'paused', 1454285160000, '{"backlog":3,"backlogAgeMs":361601}');

delete from "incidents";
insert into "incidents" ("seq", "id", "project_id", "kind", "subject", "subject_kind", "is_warning", "summary", "impact", "advice", "since", "opened_at", "clear_since", "resolved_at", "resolution") values
  (1, 'inc_01man00mh0f218ny34502hgdw8', 2, 'dead_letters', 'dead', 'destination', 0, '"dead" has 1 dead letter; the commonest cause is HTTP 500.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination dead', 1454284801232, 1454284922792, null, null, null),
  (2, 'inc_01man00mh1f218ny3qwtrnwda0', 2, 'dead_letters', 'disabled', 'destination', 0, '"disabled" has 1 dead letter; the commonest cause is destination_disabled.', 'The handler has not processed these events, and they are not tried again by themselves.', 'Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled', 1454284801370, 1454284922792, null, null, null),
  (3, 'inc_01man00mh1f218ny42vjpj7szb', 2, 'source_silent', 'stripe', 'source', 0, '"stripe" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.', 'Events may be happening at the provider without reaching you.', 'Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections.', 1454284802605, 1454284922792, 1454285042837, 1454285162855, null),
  (4, 'inc_01man00mh1f218ny4q58eevd88', 2, 'destination_failing', 'dead', 'destination', 0, 'Every attempt to "dead" has failed since 2016-02-01 00:00 UTC (HTTP 500).', '0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.', 'Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead', 1454284801129, 1454284922792, null, null, null),
  (5, 'inc_01man00mh1f218ny56ydnvcjj0', 2, 'backlog', 'fifo', 'destination', 0, '"fifo" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.', 'Its events reach the handler late.', 'Raise its "concurrency" or "rateLimit", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role "deliver" is running.', 1454284801411, 1454284922792, null, null, null);

delete from "alerts";
insert into "alerts" ("seq", "project_id", "channel_id", "alert", "attempts", "error", "created_at", "due_at") values
  (1, 2, 14, '{"id":"alert_01man00mh1f218ny388av9djgz","type":"incident.opened","project":"default","incident":{"id":"inc_01man00mh0f218ny34502hgdw8","kind":"dead_letters","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.232Z","openedAt":"2016-02-01T00:02:02.792Z","resolvedAt":null,"summary":"\"dead\" has 1 dead letter; the commonest cause is HTTP 500.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination dead"}}', 0, null, 1454284922792, 1454284922792),
  (2, 2, 14, '{"id":"alert_01man00mh1f218ny3zny0yc41j","type":"incident.opened","project":"default","incident":{"id":"inc_01man00mh1f218ny3qwtrnwda0","kind":"dead_letters","subject":"disabled","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.370Z","openedAt":"2016-02-01T00:02:02.792Z","resolvedAt":null,"summary":"\"disabled\" has 1 dead letter; the commonest cause is destination_disabled.","impact":"The handler has not processed these events, and they are not tried again by themselves.","advice":"Fix the cause, then retry or discard them: hookledger dlq retry --destination disabled"}}', 0, null, 1454284922792, 1454284922792),
  (3, 2, 14, '{"id":"alert_01man00mh1f218ny4c25zr8h7m","type":"incident.opened","project":"default","incident":{"id":"inc_01man00mh1f218ny42vjpj7szb","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"open","since":"2016-02-01T00:00:02.605Z","openedAt":"2016-02-01T00:02:02.792Z","resolvedAt":null,"summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454284922792, 1454284922792),
  (4, 2, 14, '{"id":"alert_01man00mh1f218ny4v65n27dyk","type":"incident.opened","project":"default","incident":{"id":"inc_01man00mh1f218ny4q58eevd88","kind":"destination_failing","subject":"dead","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.129Z","openedAt":"2016-02-01T00:02:02.792Z","resolvedAt":null,"summary":"Every attempt to \"dead\" has failed since 2016-02-01 00:00 UTC (HTTP 500).","impact":"0 deliveries are waiting. Nothing is lost: each is retried, then kept as a dead letter.","advice":"Read the hint on its latest attempt, and fix the handler or its URL: hookledger deliveries list --destination dead"}}', 0, null, 1454284922792, 1454284922792),
  (5, 2, 14, '{"id":"alert_01man00mh1f218ny5c65sqpnfx","type":"incident.opened","project":"default","incident":{"id":"inc_01man00mh1f218ny56ydnvcjj0","kind":"backlog","subject":"fifo","subjectKind":"destination","status":"open","since":"2016-02-01T00:00:01.411Z","openedAt":"2016-02-01T00:02:02.792Z","resolvedAt":null,"summary":"\"fifo\" has 3 pending deliveries, and the oldest has been due since 2016-02-01 00:00 UTC.","impact":"Its events reach the handler late.","advice":"Raise its \"concurrency\" or \"rateLimit\", or make the handler faster. If it is ordered, a pending delivery shows what it waits for. Check that a node with the role \"deliver\" is running."}}', 0, null, 1454284922792, 1454284922792),
  (6, 2, 14, '{"id":"alert_01man00mjdf218ny5y1rwpe3tt","type":"incident.resolved","project":"default","incident":{"id":"inc_01man00mh1f218ny42vjpj7szb","kind":"source_silent","subject":"stripe","subjectKind":"source","status":"resolved","since":"2016-02-01T00:00:02.605Z","openedAt":"2016-02-01T00:02:02.792Z","resolvedAt":"2016-02-01T00:06:02.855Z","summary":"\"stripe\" has had no event since 2016-02-01 00:00 UTC, and expects one every 1m.","impact":"Events may be happening at the provider without reaching you.","advice":"Check the endpoint''s URL and status at the provider, the way from the internet to this gateway, and the rejections."}}', 0, null, 1454285162855, 1454285162855);

delete from "probes";
insert into "probes" ("seq", "project_id", "monitor_id", "at", "probe") values
  (1, 2, 15, 1454284800868, '{"at":"2016-02-01T00:00:00.868Z","durationMs":21,"ok":true,"responseStatus":200,"error":null,"hint":null}');

delete from "rejections";
insert into "rejections" ("seq", "id", "project_id", "at", "source", "bucket", "status", "code", "diagnosis", "address", "user_agent", "omitted") values
  (1, 'rej_01man00kxke49r827y4ctfadsd', 2, 1454284802202, 'stripe', 'stripe', 400, 'signature_mismatch', 'The signature matches none of this source''s secrets. Either the secret is wrong, or the request is forged. Compare the source''s secret with the signing secret of this endpoint at Stripe: each endpoint, and each of live and test mode, has its own.', '127.0.0.1', null, 0);

delete from "audit";
insert into "audit" ("seq", "id", "project_id", "at", "actor", "action", "subject", "detail", "actor_name") values
  (1, 'aud_01man00hy3fzwrn8hpdyyfznr5', 2, 1451606400164, 'startup', 'source.create', 'stripe', null, null),
  (2, 'aud_01man00j14fzwrn8ht5qz9jgcw', 2, 1451606400264, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'secrets, publish', null),
  (3, 'aud_01man00jfbf218nxs3a0s3czah', 2, 1454284800713, 'HOOKLEDGER_API_KEY', 'destination.create', 'well', null, null),
  (4, 'aud_01man00jfsf218nxs9z12qbjd4', 2, 1454284800732, 'HOOKLEDGER_API_KEY', 'destination.create', 'dead', null, null),
  (5, 'aud_01man00jghf218nxsn5f455hn2', 2, 1454284800749, 'HOOKLEDGER_API_KEY', 'destination.create', 'retrying', null, null),
  (6, 'aud_01man00jhff218nxsvkcc5w58e', 2, 1454284800786, 'HOOKLEDGER_API_KEY', 'destination.create', 'hanging', null, null),
  (7, 'aud_01man00jhpf218nxt5ajtr8wgd', 2, 1454284800795, 'HOOKLEDGER_API_KEY', 'destination.create', 'fifo', null, null),
  (8, 'aud_01man00jhwf218nxtdvtm5rkkh', 2, 1454284800801, 'HOOKLEDGER_API_KEY', 'destination.create', 'keyed', null, null),
  (9, 'aud_01man00jj2f218nxtqb3k1z1tz', 2, 1454284800808, 'HOOKLEDGER_API_KEY', 'destination.create', 'paused', null, null),
  (10, 'aud_01man00jjbf218nxtyk9jh7dzt', 2, 1454284800813, 'HOOKLEDGER_API_KEY', 'destination.create', 'limited', null, null),
  (11, 'aud_01man00jjjf218nxv7s86wptw9', 2, 1454284800824, 'HOOKLEDGER_API_KEY', 'destination.create', 'disabled', null, null),
  (12, 'aud_01man00jjqf218nxveve9pxkpf', 2, 1454284800829, 'HOOKLEDGER_API_KEY', 'destination.create', 'deleted', null, null),
  (13, 'aud_01man00jjzf218nxvpvqx21gnk', 2, 1454284800836, 'HOOKLEDGER_API_KEY', 'destination.roll_secret', 'paused', 'secret', null),
  (14, 'aud_01man00jk6f218nxvwv89gp8v3', 2, 1454284800843, 'HOOKLEDGER_API_KEY', 'alert-channel.create', 'hook', null, null),
  (15, 'aud_01man00jkef218nxw2r42h996j', 2, 1454284800852, 'HOOKLEDGER_API_KEY', 'monitor.create', 'site', null, null),
  (16, 'aud_01man00jqpf218nxwmhbmey1zq', 2, 1454284800989, 'HOOKLEDGER_API_KEY', 'delivery.replay', 'dlv_01man00jm7e49r81wnf46f1rm2', 'dlv_01man00jqkf218nxwf3s9kr38n', null),
  (17, 'aud_01man00jstf218nxwvs433kjap', 2, 1454284801056, 'HOOKLEDGER_API_KEY', 'customer.erase', 'cus_erased', null, null),
  (18, 'aud_01man00jxvf218nxx30m2pmj66', 2, 1454284801186, 'HOOKLEDGER_API_KEY', 'delivery.discard', 'dlv_01man00jtwe49r81y9a6yxtmpy', null, null),
  (19, 'aud_01man00k4ef218nxxc7m93tkt5', 2, 1454284801397, 'HOOKLEDGER_API_KEY', 'destination.delete', 'deleted', null, null),
  (20, 'aud_01man00kagf218nxxhpp805s1t', 2, 1454284801586, 'HOOKLEDGER_API_KEY', 'destination.update', 'retrying', 'transform', null),
  (21, 'aud_01man00kf3f218nxxw32padetd', 2, 1454284801737, 'HOOKLEDGER_API_KEY', 'destination.update', 'keyed', 'status', null),
  (22, 'aud_01man00ktsf218nxyb4e1x2n9g', 2, 1454284802112, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man00ktpf218nxy4yf21kn3r', '1 matched', null),
  (23, 'aud_01man00kx9f218nxytfgxdmf3q', 2, 1454284802191, 'HOOKLEDGER_API_KEY', 'destination.update', 'well', 'description', null),
  (24, 'aud_01man00ky0f218nxz18vnnpxah', 2, 1454284802214, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man00kxse49r82858achwt14', 'read', null),
  (25, 'aud_01man00kyjf218nxzdvbx6a9pc', 2, 1454284802231, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man00kyae49r828fraxae8qg', 'admin', null),
  (26, 'aud_01man00kywf218nxznj6ydxm0k', 2, 1454284802242, 'HOOKLEDGER_API_KEY', 'key.revoke', 'key_01man00kyae49r828fraxae8qg', null, null),
  (27, 'aud_01man00kz6f218nxzy5h1re3g0', 2, 1454284802251, 'HOOKLEDGER_API_KEY', 'project.create', 'acme', null, null),
  (28, 'aud_01man00kzjf218ny07qnhhrjv2', 18, 1454284802264, 'HOOKLEDGER_API_KEY', 'key.create', 'key_01man00kzde49r828k329b4m2y', 'admin', null),
  (29, 'aud_01man00m0bf218ny08nkhf36nr', 18, 1454284802289, 'key_01man00kzde49r828k329b4m2y', 'source.create', 'stripe', null, null),
  (30, 'aud_01man00m2af218ny0jyvm65e53', 2, 1454284802353, 'HOOKLEDGER_API_KEY', 'source.listen', 'stripe', null, null),
  (31, 'aud_01man00m2mf218ny0r3nnp23vy', 2, 1454284802361, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'reconcile', null),
  (32, 'aud_01man00m34f218ny18pgmjj1ax', 2, 1454284802379, 'HOOKLEDGER_API_KEY', 'job.reconcile', 'job_01man00m31f218ny16fy61gfbr', 'stripe', null),
  (33, 'aud_01man00mdyf218ny1r7jhbfmq0', 2, 1454284802723, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man00mdnf218ny1h3qmb2a86', '1 matched', null),
  (34, 'aud_01man00me3f218ny256xrrhb30', 2, 1454284802730, 'HOOKLEDGER_API_KEY', 'job.cancel', 'job_01man00mdnf218ny1h3qmb2a86', '0 of 1 done', null),
  (35, 'aud_01man00mekf218ny2mvd385f9j', 2, 1454284802746, 'HOOKLEDGER_API_KEY', 'job.replay', 'job_01man00meff218ny2b6aecczph', '1 matched', null),
  (36, 'aud_01man00mfmf218ny2sgd4c2zvd', 2, 1454284802777, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null),
  (37, 'aud_01man00mh5f218ny5jgb9nb3hw', 2, 1454284922826, 'HOOKLEDGER_API_KEY', 'source.update', 'stripe', 'expectEvery', null);

delete from "event_bodies";
insert into "event_bodies" ("event_seq", "project_id", "sealed") values
  (2, 2, x'010000e24485de09dcfed975b264e7a8bb3d620db8139beb4c08eddddf16db400b1b2ced3b6a81beaf3bff65bc5737c3778e50adc1ee3371ad548e1555f94f6216ffcf958f59315190c956f18dd467d32dd429103f943e5f932389e05a808696a2ee853d500a37f0b61d759b5960ccc9469657bcc4d76ee078a8b0ec0badf8d4c1b8185f62bed4f3e7f0a365b06f93442237440f6348989406b8bd14d04459b590c1273c1da67f4cf1'),
  (4, 2, x'010000d67533f5cb7a4e371cb692f4327ac19f3224818cbbb2b992461a6bbf36737c39e753b5cfbaae92a18c84ee1cc1e5739b84562d8bf0e3be61d598b1c65ce8473b1eb322151772f06955ad75b29276e1b25a7a3fbbb4f14b9651cf0b83179ef7429109180a6460ec6e78124e7c9e7416ae61921e6aee2f5f1166ae232a8075d41d7194a5d26469688f014c232d3081b687741ec5f3a5dd2c786fdfefd4ffbf091f'),
  (5, 2, x'010000d4abb3833cd5f082bb7edf998a4bf28a6f3f9b7d22c8d2b40be45f63385d63fcc36a2862d3885104d2072f0598797868a7c61ae4ee305b160bd527f8ea2d7db8eb29a804fa9795153f7ac9f99c7dc6375a6d87d580d969ce7fa2f192b69af0b4f94b89e2321820ab24f9faf2fc1248882be66ba1e4d3e897463db23c9640f033c819f11b19f1eb83f85e2250'),
  (6, 2, x'010000efb0edd600816889f09eebb12ef52a95ceb4e05fdce393aaa5010ef8645a6df2c792fd0119b4caf04ae74032bf77e486003c71e3f3b56f75a8f0a0c9063bc693ccb7a368cfe08509a74437a3846efc6911fc6f90db2cd58afcce7a4226300cdd076990c4cb85062a5adb14c5dc087e997f5f839901c0e4ae1f05a7468594f44c69273dfe894576f95112'),
  (7, 2, x'0100009ede06d9a2d6e5a0f9110293f803d259ab3d1fac13dc9c1689425ec30190808607ef0c13b3274577d6ec647943e6695a8bd82bf31f1dd6d5cf9a1e80ca3045371ef9268f96e70adac57dd371fc2726055dc25159f8d80a8555e611cb8de39898ee88367eee073c64fee2a0562b2896bdb926f6225ae6c65ed90c4cf834f8a574f66c34f508b5bebd3bc4a91245'),
  (8, 2, x'0100002d806e16f253b472cd65ed2cb8e0dc91d2aadd65e391d0d32e5d17ca92728d7b7cc57078dd703e97477fa01dfdc0c48292420d20159703c393aac8ba4a63e77dda439f2a34f81a6bab78a6516b64fcbb2f7a64e349e5e6faccbbf7ae92439d4e2cafb871502b0d602f6bde85b9f470a2dda2af725cc617740e21018387d6708bfddb9a85f732284b4ff4612e'),
  (9, 2, x'010000b4e6da4c5cc02a0d511dceda0a27d737fb0285479fe2acdd09aa82aaf91348c67673da2a07549a0cc1626d63b5d906625660a5ad6c24a5b58242e850e280fea3eec7d276a7a008e93bde565592484d0d9b0ac67e27fac860a94988fad9d00492c309b67d8a622e90343d4d3489536d323567421455608e353f49192fe08aca6416b639598156e770'),
  (10, 2, x'01000053dce565e93c5b1ea4d6aaa0eb651fca4f7660dd0fa9ccd96a25deeb69bea619320ea90e63340baf8db98123a32dbb65da1d88677ef20ea3dd3c50d33090c2f19e930e030dc0e1ed741a2d14a601ad83cf9af499564f91e20107dec2a8fa5431d9dc429b008bb4470abcc69580b389da26d0e182e7498afe82799c6ec65b946cff1028691f0e13e2941672de3d'),
  (11, 2, x'0100000320d9b9d257d9ed41538ef7339b246ccf8f93a707bc7ecd10ca4a9acf74a33b5d35fdfb30f38b45d5946376c716d1bb79c1736cc5643e3ba72921b82984e734b623f0ce2e1b7a79390fefe6918e63027dc591501e01276ba0387410448a5a72fef131a03d244c1e1208a914c5957c00cbd033e4ad6de563d10af9307738f465591dd0e3cc9703b8e9'),
  (12, 2, x'010000c2b3fc9fa0af871a27cc25df0e5b324461cc12daff66adbe3fd4e9b2eca2d3ed3c4246dc6049a5f54ebd3bca1794bc4a7cd15c3589910186aacb02f29f73a2baaf20da280be1bfe8f658aad5b1c907d66293ca4a07bf37a72db716af2ff1ccfd7b7151d541539097a89424c3feb2e64334725e7f1f56f97a27c29723d5b51253ed1c0f614c3d286ea62825ef'),
  (13, 2, x'0100004a4810a7d15a2ef0d98b11f0c4a1fea93b5348859cc2db6f3cda131f22a379b8f1fb4d55c9a3c503587c3b4e790dcc443e24a46dcb5edd24ef839398ba9080158570ab67a67640c75a0181a3403cba49d06cb44c1afa1b094fa005488ab1f1f7f491bd4e1f1a75a61827f52bb2a3597e5520906119086f1d627fb4577190eef98d4ae6f7416e439e3e6bacaea63b3366f1249269ac2031c1ec1648cc625f33f96b4dc8cfa72853392342c2d34915bed77324d18d8e5d57c2'),
  (14, 2, x'0100002fe64423946dabf78c6996f5f69a0d2143d5e3db4300c25c50df5917a00e38664b47209870b8e384bf24f7bcedf55a0ab4ef8c9aefe733ebcdb39eee8ecba42526d832d083c63f273d4b667196b89926ce8094d2314405fed8aa8fe52b7969d7554c50e28fd1b13c0d8cf6547524f933d3d7dd6295dc957c36e22d23bcc71096e80cb963dada20f0cc848d'),
  (15, 2, x'01000091034a9bb56efe831c8ba0d164473bcc3df33003e2f0e1a870fb5c3df59f050c6820e326654d1799849a0b3a03984fbb2665a93ab98519ffe6ee3261668437cc4d248f197a4f7dfe8eb935122bd194dbd1b2952975270fad3449fd5b25a95c0a777715819f18a7746aec0387712e953f0545bef3c0affeb9ffd0bac68dbab99eec099dff6f9b6838523f3f'),
  (16, 2, x'010000c013b52f74b0cb15c3afad1b6bc39f35aca195d47fca48b3bcf0de15fe8e2dc41f184e79dc0633f53147ec0353077c419d8f15ba3fb7a06c86e022df2e28ad1f99cee2a0d8fcccae98fcc8936733d2c22d03165e14d6e014a4ce76320f7c554fde34cfd8c84c1631bdb52ccdf7b848fd17e53a5e8e710515a557135cc752fb6cef4d80af41a288ba6e7566'),
  (17, 2, x'0100003b72c9f71fdfa720e11acc3f4a8181291ca49a37337a2598ccd6d4d220483cbc6525f63e19b0e9de0496c6494d93baabc5fb64740469367290fd3536644f26f9f0873ec5c824236dde1bb9fcef570baa18aba70f18eab6875c115029fd0c52ec8b4bd0c050569104aa99e34153bc165d678c2cb1103a1a653331175f83234f96fd084dbc0ddd89c69d7535261910bd349f'),
  (18, 2, x'010000422466f993e6e5d652688ac1490d20ad7fb5bdca9fa4b88355452dd60971ff7c193c556410b5b8d3ab6f1894e81302bca548c616a9650fc4912b80687d5b7c4944ad39b778efdd18251aa15543b76a3426872cb3533c5a67a3379e6d57521676c06861716edc86024ef5cd069f7998ab6819e3dfc08694cf9061705419fd32666bb2cbba26c144eddc5d32505ff5da9ec6'),
  (19, 2, x'010000c749f8fcd1f38080d677df0cd4bb25664014494ce179d74d1527e4b2a02988c840a0e58493a9ebf31bbea41caf0dd23104d6a1b6f5584ca0fb76e03e3741653dae3b8d790eea1c0a5b327d00e3334c39aa8e1a000bf4f357806941088de78e6684987c24cef5b079db9d00d966a9258eb57397d17d0d50a4be435d0b6a36b22a3b8b7e03175a3cf8e74cb4903014c3'),
  (20, 2, x'0100001b3ef375bdc18eeb2dd7a2e6fab138f1838bed32415370e51b11d72e08eff64da829d9459de38468af88a5f36e97cbaded370a8e68db0b7541e6e17081242194ab9458edaa245b8faff59a99c5f019b59cde7615e1faa905669766ce319c20435052aadb89ec62a69d731e12b84fc8f34c9b0a6bb3c88b61187c7ae219665e6223c330f8ca713211fbbae384a3d2dc'),
  (21, 2, x'010000ac821c85f42c70729545be599b07956fdbe56f8b89239213b4c613e692c1793ee5aef5faea08a7d32731e15940f7a5c86aee4cff918fa5eb3400432e9968261a47e02508e5e2f71e13bd0f246c938bfe072c149a6636765f2e72c7993ebb5fbd32c3cd5aea2b02dbfdb75c827d566f91788f7fe32a5af45e5f139689d19a21485849444fbd948c9081d9d1762eb37e8a295235'),
  (22, 2, x'0100006b7915c2619e041dac146b6701e3c07c8d9d9f4f76c46df4cd636ac108f251c575dc99204f2560bcc359875baab3cb98c42a379687cc82e0a4a5fe70b36da1f9dfc7f0f0791ccc9ab977ad311b9fb04c595667a4c3487b84ba50c21d668af7c440afd2bae7b22774e622b08009f99e6d5d16ad18ef'),
  (23, 2, x'010000bbe85350392ac186aa3173bd9153d8d605bd4c30a258ee9b2524d7bb8a22bf596f01bca61d5f3f04a6ceddf6ebbf540ee6846d70f4771ece1bc08e58f160ddd3d3dc1499922ab32e1b5a79395316cbbf3a5e4e02a9184cd42582f51c860feddd8640b7455095a54595ceda9a3ada84d1dfe14fd084c0f3a4eff841f43a'),
  (24, 18, x'0100004e3e70993b7777d73960986b7a562637effbad05243055560c7a8014b4523094c0ecf1da561445efcb465978577db8760ff12dd18ab89759971425ae3e569d75e300ef09e384da81f4d3d7d1dc7fedaaead9bfdac233a11f2e7e3eee6cd1162970874f0ec9b80cae9fe12757f712af69e1921db58d2162c6ad51d1646e035e32715ecf1403d00d004d9c26c845c1629d12f4b20236f1d64507922b9567ddc7ccc699fb6b9c6d'),
  (25, 2, x'010000577fc791ee16ed200366554115ac2947f98021b4d307e81a1b1ab8c7942bbd9d5b85a6f3d5f46607ac3739d0c1462fcc1f92860408699660aa5aa6220f5c4956815a5a12c2741bb68a1fe95deaf9fe427da5a1cd8a57c8037579064efa749f2b6f3fcd1a5138');

delete from "transform_outputs";
insert into "transform_outputs" ("delivery_seq", "project_id", "sealed") values
  (6, 2, x'00000021b7ced898d18f38098b6a4ebd4b46528af2be7cbcf9c172f1452256a826e738b2dcb0bf21ddaf41ff4780e74f5ff2d1a4007cbf');

delete from "delivery_attempts";
insert into "delivery_attempts" ("delivery_seq", "number", "project_id", "at", "url", "duration_ms", "response_status", "error", "sealed", "node_id", "fetched_at") values
  (1, 1, 2, 1454284800915, 'http://handler.test/well', 9, 200, null, x'', null, null),
  (2, 1, 2, 1454284801000, 'http://handler.test/well', 2, 200, null, x'', null, null),
  (3, 1, 2, 1454284801003, 'http://handler.test/well', 5, 200, null, null, null, null),
  (4, 1, 2, 1454284801123, 'http://handler.test/dead', 2, 500, 'server_error', x'000000d4e8d7feda239a9e2230dc9a7a651703ad31afbc110b72178f29ed657078a68da64a8e28710242a384d389f426b6f2a80bb7786b6ae0539a02f766aaa38d6b9a6e19c00960fdc41966df93de7a81cc92aaf9dbf4f4e7b1634d114a319466a47e56db36132a06c60933717e9af9aa0686c934360e7a', null, null),
  (5, 1, 2, 1454284801223, 'http://handler.test/dead', 9, 500, 'server_error', x'000000d5b475006bd1bfc3067f8f2f0fa1ac4b55f291d8795690e67d9a1ade7c59b30ef1a144aae1686b7df8aa0cdc52e78244257867336f0d96ef1c5111562c81cf8144b311e504da854fd5007f213a444a2ea734e892a9aa5bbd1d5343bcb79a6acb16f973b8a30339b49a61474c371a3e35820ad7be74', null, null),
  (6, 1, 2, 1454284801533, 'http://handler.test/retrying', 3, 500, 'server_error', x'000000cc0a870129e2d84dbf4d9aea373c5e90b1da2f45324514f1baeefd1173de0a5f2f4e01367d6ed14ffcbd5f973173f709ab5621f33e4738cf8c68b3db24af29a315767040d642e82267cb841a24904d599a32d01a497bf713c5c9c821527223fed8e177b423b120f1468172c142cdbfe6ce21e1bcb1', null, null),
  (10, 1, 2, 1454284801351, 'http://handler.test/limited', 33, 200, null, x'', null, null),
  (11, 1, 2, 1454284801370, 'http://handler.test/disabled', 0, null, 'destination_disabled', x'000000470e477926c5185350bf6a73b5a76de908ce1a0b975aa3227c4db745247f58882d773bd041d2dc5eafd4115e7b9da008d94bae15a14b7f432f72c6af70ed4bc402d34bc9efbd4acd80bbfd91c1445f08592f16c97d35bd860a9dfe1e96eb638ec612c9fa368fc6fe6c', null, null),
  (14, 1, 2, 1454284801420, 'http://handler.test/fifo', 9, 500, 'server_error', x'00000094c48beac46ee1e5d36350178669aecc9a7493594b7a494b7abc44635a1d14559668f5669e702a78dd2b673fed6098cf405ea47985ca58e1cd46f656ce3e75a712944bfc143c9928a36318e6c7a49d75d5e4caaae7c73af3e1a70011337bbe181e341810bc12b18be255baf4fb1f05625beb2a59c0', null, null),
  (17, 1, 2, 1454284801651, 'http://handler.test/keyed', 3, 200, null, x'', null, null),
  (22, 1, 2, 1454284802002, 'http://handler.test/well', 7, 200, null, x'', null, null),
  (23, 1, 2, 1454284802138, 'http://handler.test/limited', 6, 200, null, x'', null, null),
  (24, 1, 2, 1454284802611, 'http://handler.test/well', 2, 200, null, x'', null, null);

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
