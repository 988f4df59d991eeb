% What is asked of a finished reading: its meaning, and the last resorts that it leans on.

#show means/3.
#show leans/2.
