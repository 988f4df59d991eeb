# The semantic types that yogyata speaks of: a type, then its parents.
types
    entity
    animate     entity
    human       animate
    animal      animate
    inanimate   entity
    thing       inanimate
    food        thing
    plant       thing
    instrument  thing
    vehicle     instrument
    body        instrument
    garment     thing
    text        thing
    money       thing
    place       inanimate
    force       inanimate
    abstract    inanimate
    event       abstract
    state       abstract    # what is felt: hunger, fever, fear
    time        inanimate
    location                # words such as "here" and "above"
    moment                  # words such as "now" and "later"
    reason                  # "why" and "therefore"
