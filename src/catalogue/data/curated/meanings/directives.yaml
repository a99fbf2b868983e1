'#include': Reads another file here.
'#includeEtc': Reads a file from the installation's etc folder here.
'#includeFunc': Adds a function object from a template.
'#includeIfPresent': Reads another file here, if it exists.
'#sinclude': Reads another file here, if it exists.
'#eval': Computes an expression, with no compiler.
'#calc': Computes a C++ expression.
'#neg': The negative of a variable.
'#word': Makes one word from text and variables.
'#remove': Removes entries that were defined above.
'#if': Reads what follows only if its condition holds.
'#ifeq': Reads what follows only if its two values are equal.
'#inputMode': Says what happens when a keyword is given again.
'#codeStream': Inserts what some C++ prints. foamdict does not run it.
