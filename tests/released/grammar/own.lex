# Written beside what `learn` wrote. It names a type and a frame of hindi-core.
words n gender=m type=human
    छात्रक
words v frame=motion
    सरक
