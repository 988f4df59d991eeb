# Slide 17: each verb belongs to a class, and each class has a basic frame.
# The words of hindi-core are in finer classes than the sources print. Each is given the nearest chart here.

frame agentive extends=transitive
frame ingestive extends=transitive
frame activity extends=transitive
frame changing extends=transitive
frame taking extends=transitive
frame doing extends=transitive
frame keeping extends=transitive
frame naming extends=transitive
frame cognition extends=transitive
frame volition extends=transitive
frame playing extends=transitive
frame speaking extends=transitive
frame light-do extends=transitive
frame light-cause extends=transitive

frame giving extends=ditransitive
frame light-give extends=ditransitive
frame sending extends=ditransitive
frame speech extends=ditransitive
frame causative extends=ditransitive
frame having-fetched extends=ditransitive

frame animate-intransitive extends=intransitive
frame bodily extends=intransitive
frame crying-out extends=intransitive
frame motion extends=intransitive
frame going extends=intransitive
frame alighting extends=intransitive
frame separation extends=intransitive
frame reciprocal extends=intransitive
frame experience extends=intransitive
frame sensation extends=intransitive
frame knowing-how extends=intransitive
frame seeming extends=intransitive
frame seeming-clause extends=intransitive
frame coming-out extends=intransitive
frame light-come extends=intransitive
frame light-be extends=intransitive
frame light-is extends=intransitive
frame existence extends=intransitive
frame owning extends=intransitive
frame whereabouts extends=intransitive

frame verdict extends=copula

# These take no ne.
frame bringing extends=transitive marks=0
frame forgetting extends=transitive marks=0

# Nouns, adjectives and conjunctions make no demands of their own.
frame pronoun
frame proposition
frame kriya-mula
frame action-noun
frame distance
frame related-adjective
frame contrast
frame subordinator
