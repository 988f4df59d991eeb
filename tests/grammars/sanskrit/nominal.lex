endings a-m
    ः  suffix=प्रथमा case=nom number=sg
    ौ  suffix=प्रथमा case=nom number=du
    ाः  suffix=प्रथमा case=nom number=pl
    म्  suffix=द्वितीया case=acc number=sg
    ौ  suffix=द्वितीया case=acc number=du
    ान्  suffix=द्वितीया case=acc number=pl
    ेन  suffix=तृतीया case=ins number=sg
    ाभ्याम्  suffix=तृतीया case=ins number=du
    ैः  suffix=तृतीया case=ins number=pl
    ाय  suffix=चतुर्थी case=dat number=sg
    ाभ्याम्  suffix=चतुर्थी case=dat number=du
    ेभ्यः  suffix=चतुर्थी case=dat number=pl
    ात्  suffix=पञ्चमी case=abl number=sg
    ाभ्याम्  suffix=पञ्चमी case=abl number=du
    ेभ्यः  suffix=पञ्चमी case=abl number=pl
    स्य  suffix=षष्ठी case=gen number=sg
    योः  suffix=षष्ठी case=gen number=du
    ानाम्  suffix=षष्ठी case=gen number=pl
    े  suffix=सप्तमी case=loc number=sg
    योः  suffix=सप्तमी case=loc number=du
    ेषु  suffix=सप्तमी case=loc number=pl
    0  suffix=सम्बोधन case=voc number=sg
    ौ  suffix=सम्बोधन case=voc number=du
    ाः  suffix=सम्बोधन case=voc number=pl
# Natva (8.4.2).
endings a-m-natva extends=a-m
    ेण  suffix=तृतीया case=ins number=sg
    ाणाम्  suffix=षष्ठी case=gen number=pl
endings a-n extends=a-m
    म्  suffix=प्रथमा case=nom number=sg
    े  suffix=प्रथमा case=nom number=du
    ानि  suffix=प्रथमा case=nom number=pl
    े  suffix=द्वितीया case=acc number=du
    ानि  suffix=द्वितीया case=acc number=pl
    े  suffix=सम्बोधन case=voc number=du
    ानि  suffix=सम्बोधन case=voc number=pl
endings aa-f
    ा  suffix=प्रथमा case=nom number=sg
    े  suffix=प्रथमा case=nom number=du
    ाः  suffix=प्रथमा case=nom number=pl
    ाम्  suffix=द्वितीया case=acc number=sg
    े  suffix=द्वितीया case=acc number=du
    ाः  suffix=द्वितीया case=acc number=pl
    या  suffix=तृतीया case=ins number=sg
    ाभ्याम्  suffix=तृतीया case=ins number=du
    ाभिः  suffix=तृतीया case=ins number=pl
    ायै  suffix=चतुर्थी case=dat number=sg
    ाभ्याम्  suffix=चतुर्थी case=dat number=du
    ाभ्यः  suffix=चतुर्थी case=dat number=pl
    ायाः  suffix=पञ्चमी case=abl number=sg
    ाभ्याम्  suffix=पञ्चमी case=abl number=du
    ाभ्यः  suffix=पञ्चमी case=abl number=pl
    ायाः  suffix=षष्ठी case=gen number=sg
    योः  suffix=षष्ठी case=gen number=du
    ानाम्  suffix=षष्ठी case=gen number=pl
    ायाम्  suffix=सप्तमी case=loc number=sg
    योः  suffix=सप्तमी case=loc number=du
    ासु  suffix=सप्तमी case=loc number=pl
    े  suffix=सम्बोधन case=voc number=sg
    े  suffix=सम्बोधन case=voc number=du
    ाः  suffix=सम्बोधन case=voc number=pl
endings i-m
    िः  suffix=प्रथमा case=nom number=sg
    ी  suffix=प्रथमा case=nom number=du
    यः  suffix=प्रथमा case=nom number=pl
    िम्  suffix=द्वितीया case=acc number=sg
    ी  suffix=द्वितीया case=acc number=du
    ीन्  suffix=द्वितीया case=acc number=pl
    िना  suffix=तृतीया case=ins number=sg
    िभ्याम्  suffix=तृतीया case=ins number=du
    िभिः  suffix=तृतीया case=ins number=pl
    ये  suffix=चतुर्थी case=dat number=sg
    िभ्याम्  suffix=चतुर्थी case=dat number=du
    िभ्यः  suffix=चतुर्थी case=dat number=pl
    ेः  suffix=पञ्चमी case=abl number=sg
    िभ्याम्  suffix=पञ्चमी case=abl number=du
    िभ्यः  suffix=पञ्चमी case=abl number=pl
    ेः  suffix=षष्ठी case=gen number=sg
    ्योः  suffix=षष्ठी case=gen number=du
    ीनाम्  suffix=षष्ठी case=gen number=pl
    ौ  suffix=सप्तमी case=loc number=sg
    ्योः  suffix=सप्तमी case=loc number=du
    िषु  suffix=सप्तमी case=loc number=pl
    े  suffix=सम्बोधन case=voc number=sg
    ी  suffix=सम्बोधन case=voc number=du
    यः  suffix=सम्बोधन case=voc number=pl
endings i-f extends=i-m
    ीः  suffix=द्वितीया case=acc number=pl
    ्या  suffix=तृतीया case=ins number=sg
    ये|्यै  suffix=चतुर्थी case=dat number=sg
    ेः|्याः  suffix=पञ्चमी case=abl number=sg
    ेः|्याः  suffix=षष्ठी case=gen number=sg
    ौ|्याम्  suffix=सप्तमी case=loc number=sg

paradigm lataa n ends=ा gender=f strip=ा
    0  then=aa-f
paradigm muni n ends=ि gender=m strip=ि
    0  then=i-m
paradigm mati n ends=ि gender=f strip=ि
    0  then=i-f
paradigm deva n gender=m
    0  then=a-m
paradigm phala n gender=n
    0  then=a-n
paradigm raama n named
    0  then=a-m-natva
paradigm sundara adj
    0  gender=m then=a-m
    0  gender=n then=a-n
    0  gender=f then=aa-f
