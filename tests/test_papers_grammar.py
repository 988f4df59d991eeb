"""The sources' charts hold in every tense, and hindi-core lets a speaker leave a karaka unsaid in every tense."""

import pytest
from helpers import arcs, parser, readings

# The karta's vibhakti, and the verb group of भेज with a feminine karma or karta.
TAMS = [
    *(("", f"भेज{rest}") for rest in ["ती है", "ती थी", "ती", "ेगी", "े", " रही है", " रही थी", " सकती है", " चुकी है"]),
    *((" ने", f"भेज{rest}") for rest in ["ी", "ी है", "ी थी", "ी होगी", " दी", " दी थी"]),
    *((" को", f"भेजनी {rest}") for rest in ["पड़ी", "पड़ेगी", "पड़ती है"]),
    ("", "भेज गई"),
    ("", "भेजने लगी"),
]


@pytest.mark.parametrize(("vibhakti", "verb"), TAMS)
def test_only_a_speaker_may_leave_out_a_mandatory_karaka(vibhakti, verb):
    assert readings(f"नेहा{vibhakti} चिट्ठी {verb}", "hindi-papers")
    for text in (f"नेहा{vibhakti} {verb}", f"चिट्ठी {verb}"):
        assert readings(text, "hindi-papers") == set(), text
        assert readings(text), text


@pytest.mark.parametrize("verb", ["दी", "भेजी", "सौंपी", "देती है", "देगी"])
def test_verbs_of_giving_fare_alike_without_their_karta(verb):
    assert readings(f"हरि को चाबी {verb}", "hindi-papers") == set()
    assert arcs(parser().parse(f"हरि को चाबी {verb}", strict=True).best) == "1:k4:4 3:k2:4 4:main:0"


def test_words_that_the_lexicon_lacks_get_the_printed_charts():
    assert readings("टिंकू ने कमीज़ उधेड़ी", "hindi-papers") == {"1:k1:4 3:k2:4 4:main:0"}
