"""The product's messages advise flags, which the page's user does not have."""

import re

_ADVICE = {
    r"use --grammar ([^;]+?)(?=\.?$|;)": lambda found: f"pick {found[1].replace('--grammar ', '')} in the Grammar menu",
    r"give --column with one of (.*)": lambda found: f"name it `text` in the file, which has {found[1]}",
    r"give its own --grammar.*": lambda _: "pick its own in the Grammar menu",
    r"--timeout allows more": lambda _: "try a shorter sentence",
    r"(?:;|(?<=\?)) (?:without )?--[a-z][^;]*": lambda _: "",
}


def for_the_page(message: str) -> str:
    for pattern, advice in _ADVICE.items():
        message = re.sub(pattern, advice, message)
    return message
