summary: What can a fishery's catch tell you about mortality?
label: Module section
