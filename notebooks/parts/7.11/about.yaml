summary: How many animals must a study follow?
label: Module section
