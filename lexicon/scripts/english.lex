# Common English words, which every grammar in an Indian script reads; docs/typing.md explains the statement.
# Regular endings are understood, so only stems and irregular forms are listed. The entries are model-labelled.

english
    a an the this that these those some any each every all both either neither no none other another such
    i me my mine myself you your yours yourself he him his himself she her hers herself it its itself
    we us our ours ourselves they them their theirs themselves who whom whose which what when where why how
    someone somebody something somewhere anyone anybody anything anywhere everyone everybody everything everywhere
    nobody nothing nowhere whatever whenever am is are was were be been being have has had do does did done
    can cannot could may might must shall should will would ought not don't won't can't dont doesnt didnt isnt cant im
    about above across after against along among around as at before behind below beside between beyond by despite
    down during except for from in inside into like near of off on onto out outside over past per since than through
    throughout till to toward under until up upon via with within without and but or nor so yet if unless because
    although though while whether however therefore otherwise instead also too very quite rather just only even still
    already again almost always never ever often sometimes seldom soon now then here there away back together alone
    today tomorrow yesterday tonight ago once twice perhaps maybe please yes else enough much many more most less least
    few several little lot well better best worse worst ahead abroad forward anyway indeed thus
    one two three four five six seven eight nine ten eleven twelve twenty thirty forty fifty hundred thousand million
    first second third last next half monday tuesday wednesday thursday friday saturday sunday
    january february march april june july august september october november december

    daily laptop going doing used using died
    accept achieve act add admit advise affect agree allow announce answer appear apply approve argue arrange arrive
    ask attach attack attend avoid bake bark bear beat become became begin began begun believe belong bite blow blew
    boil borrow break broke broken bring brought build built burn buy bought call cancel care carry catch caught cause
    celebrate change charge chase check choose chose chosen claim clean click climb close collect come came compare
    complain complete confirm connect consider contact contain continue cook cost count cover create cross cry cut
    dance decide delay delete deliver depend describe destroy develop die discover discuss download draw drew dream
    drink drank drive drove driven drop earn eat ate eaten end enjoy enter expect explain fail fall fell fallen feed
    feel felt fight fought fill find found finish fit fix fly flew follow forget forgot forgotten forgive get got give
    gave given go goes went gone grow grew grown guess handle hang happen hate hear heard help hide hit hold held hope
    hurry hurt improve include increase inform install invite join jump keep kept kick kill knock know knew known laugh
    lead led learn leave left lend let lie lift listen live lock look lose lost love make made manage marry matter
    mean meant meet met mention miss move need note notice offer open order own pack paint pass pay paid pick plan
    play pray prefer prepare press prevent print produce promise protect prove provide publish pull push put rain raise
    reach read realise realize receive reduce refuse remain remember remind remove repair repeat replace reply report
    request require rest return review ride ring rang rise rose run ran save say said search see saw seen seem select
    sell sold send sent serve set share shine shoot shop shout show shown shut sign sing sang sit sat sleep slept smell
    smile solve sound speak spoke spoken spend spent stand stood start stay steal stole stop study submit suffer
    suggest supply support suppose swim take took taken talk taste teach taught tell told test thank think thought
    throw threw touch travel treat trust try turn type understand understood update use visit vote wait wake woke walk
    want warn wash waste watch wear wore welcome win won wish wonder work worry write wrote written

    able afraid angry available bad beautiful big black blue bored bright brown busy careful certain cheap clear
    clever cold common cool correct cute dangerous dark dead dear deep different difficult dirty dry due early easy
    empty entire expensive fair false famous far fast fat final fine free fresh full funny general glad good great
    green happy hard healthy heavy high honest hot huge hungry ill important interesting kind large late lazy light
    local long loud low lucky main major modern national natural new nice normal old perfect personal poor popular
    possible pretty private proper proud public quick quiet ready real recent red rich right sad safe same serious
    short sick simple single slow small smart social soft sorry special strange strong sudden sure sweet tall thin
    tired true urgent useful usual warm weak wet white whole wide wrong yellow young

    accident account address afternoon age air amount animal apple area arm army art article baby bag ball base beach
    bed bell bike bird birthday blood board boat body book box boy brain bread breakfast bridge brother budget business
    cake capital case cat centre center chair chance chapter child children church city climate clock cloth clothes
    cloud coat code colour color cookie corner country couple course cow crowd culture customer data date daughter day
    deadline deal death desk detail dog door dress duty ear earth economy egg email energy error evening event example
    experience eye face fact family fan farm farmer father fee feet field figure finger fire fish floor flower food
    foot forest fox friend fruit fun future game garden gate gift girl god gold government grass ground group guest
    gun guy hair hall hand hat head health heart hill history holiday home homework horse hour house husband ice idea
    income industry interest issue item job journey key kid king kitchen lady lake land lane language law leader leg
    lesson letter level life link luck mail mall man men map match meal member milk mind minister mistake mode moment
    money month mood moon morning mother mountain mouth movie music name nature neighbour news night noise noon nose
    oil page pain paper parent part password payment peace people person picture piece place plant point pole policy
    pool power president price problem process product profile program queen question rate reason result rice risk
    river rock role roof rule salary sale salt science sea season sentence shoe side sister site size sky snow son song
    space sport spring staff star state step stone store story street subject success sugar summer sun system task tax
    tea teeth thing tip tool top town toy trade tree trip trouble truth value version view village voice wall war water
    way weather wedding week weekend wife wind window winter woman women wood word world year
    actor agent alarm album angle apartment badge balcony ban banana band banner bar basket bath bathroom beard beef
    beer belt bench bet bin blade blanket block bomb bone bonus boot border bowl brake branch brand brick brush bucket
    bug bulb butter cabin cable cafe cage calendar campus canal candle cap carpet cart cell chain chalk channel chart
    chat cheese chef chicken chip chocolate circle clerk client coach coin comb comment committee concert contract
    corn cotton cream crime crop curtain dam deer degree desert diary diet dish doll drama drug drum duck dust
    election fare fence ferry fever flag flour fork frame fridge fuel fund gang gap garage gear goal goat golf grade
    grain guard guide guitar gum hammer helmet honey hook horn hut ink iron island jacket jam jar jeans jeep juice
    knee knife lab label ladder lamp lawyer layer leaf lemon lens lid lion lip load lobby magazine mango mark mask mat
    meat medal medicine menu metal meter mill mirror model monkey motor mouse mud mug nail neck needle nest net novel
    nut ocean onion orange oven pad palace pan panel pant parcel parliament paste patient pet phase pilot pin pipe
    pitch plane plastic plot pocket poem pond port post pot potato powder prize pump purse race rack rail range rank
    rat receipt rent resort rod roll rope route rubber sack salad salon sample sand sauce scale scene score screen seed
    session shade sheep sheet shelf shell ship signal silk silver sink skin slide slip smoke snake soap sock sofa soil
    soldier soup speech speed spoon stage stair stamp steel stick stock storm stove style suit switch tablet tail tap
    tape tent term text theatre thief ticket tie tiger tin title toilet tomato tone tooth topic tour towel tower track
    tray tube tune tyre umbrella unit van wallet ward wave wheel wine wing wire wolf wool yard zone zoo
    blame bless breathe chop commit compete cure dare defeat demand deny design disturb divide doubt employ
    escape examine excuse exist fear fetch fold force gain gather greet hire hunt ignore imagine insist introduce
    launch limit mix obey observe oppose permit postpone pour practise praise prohibit punish quit record recover
    reject relax release rescue reset resign respect respond retire rush scream settle shake shift spell spread stir
    succeed surprise survive sweep tear threaten train transfer translate upload wipe wrap
    active aware brave calm direct equal exact extra foreign further gentle grand lovely mad narrow neat odd
    pale plain polite pure rare raw rough round rude sharp silent smooth strict stupid thick tight tiny total ugly wild
