summary: How far from the truth could an estimated survival rate be?
label: Module section
