application: The solver that the case is meant for. Scripts read it; solvers do not.
startFrom: Which time folder a run starts from.
startTime: The time to start from, when startFrom is startTime.
latestTime: Go on from the last time that was written.
stopAt: When a run ends.
endTime: The time at which a run ends.
deltaT: The time step; in a steady case, 1 counts iterations.
writeControl: 'What writeInterval counts: steps, simulated time or clock time.'
writeInterval: How often to write, in the unit that writeControl gives.
executeControl: What executeInterval counts.
executeInterval: How often to compute, in the unit that executeControl gives.
timeStep: Count time steps.
runTime: Count simulated seconds.
adjustableRunTime: Count simulated seconds, and shorten steps to land on them.
writeTime: Whenever the solver writes its fields.
purgeWrite: Keep only this many of the newest time folders; 0 keeps all.
writeFormat: Whether results are written as text or as raw numbers.
writePrecision: The significant digits of results in ascii.
writeCompression: Whether results are gzipped.
timeFormat: How the names of time folders are written.
timePrecision: The significant digits in the names of time folders.
runTimeModifiable: Whether the solver reads changed dictionaries again while it runs.
adjustTimeStep: Whether the step follows the Courant limits.
maxCo: The largest Courant number that the step may give.
maxAlphaCo: The largest Courant number at the interface between phases.
maxDeltaT: The longest step allowed.
functions: The function objects, which sample and post-process during the run.
libs: Shared libraries to load first.
