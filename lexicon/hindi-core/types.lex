# The semantic types that yogyata speaks of: a type, then its parents.
types
    entity                   # whatever can be a karta or a karma
    concrete     entity
    animate      concrete
    human        animate
    individual   human       # named by a noun, and so able to be addressed
    institution  animate
    animal       animate
    draught      animal
    thing        concrete
    food         thing
    drink        food
    plant        thing
    instrument   thing
    vehicle      instrument
    body         instrument
    garment      thing
    text         thing
    place        concrete
    land         place
    location                 # words such as "here" and "above", which need no postposition
    force        concrete
    abstract     entity
    event        abstract
    manner       abstract
    state        abstract    # what is felt: hunger, fever, fear
    time         entity
    moment                   # words such as "now" and "before"
    addressee                # a form that serves only to call someone
    reason                   # "therefore" and its like
