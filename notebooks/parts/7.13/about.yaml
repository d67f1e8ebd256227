summary: Can one year's counts give both survival and growth?
label: Module section
