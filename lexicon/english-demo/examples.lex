# What this grammar must parse, and, starred, what it must refuse. `check` runs them.

example The boy opened the lock.
    2:k1:3 3:main:0 5:k2:3
    readings 1
example The key opened the lock.
    2:k1:3 3:main:0 5:k2:3
    readings 1
example The lock opened.
    2:k1:3 3:main:0
    readings 1
example The girl opens the old door with a key.
    2:k1:3 3:main:0 6:k2:3 9:k3:3
    readings 1
example The lock was opened by the boy.
    2:k2:4 4:main:0 7:k1:4
    readings 1
example The windows are painted.
    2:k2:4 4:main:0
    readings 1
example The dog chased the cat.
    2:k1:3 3:main:0 5:k2:3
    readings 1
example The teacher handed a book to the girl.
    2:k1:3 3:main:0 5:k2:3 8:k4:3
    readings 1
example In the garden the boys laugh.
    3:k7p:6 5:k1:6 6:main:0
    readings 1

example * Opened the boy the lock.
example * The boy the lock opened.
example * The lock was opened the boy.
example * The table chased the cat.
