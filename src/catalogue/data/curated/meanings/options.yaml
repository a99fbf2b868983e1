selectionMode: How the cells are chosen.
cellZone: The cell zone to work on.
limitTemperature: Clips the temperature to a range.
meanVelocityForce: Drives periodic flow so that it has a given mean velocity.
explicitPorositySource: The resistance of a porous zone.
