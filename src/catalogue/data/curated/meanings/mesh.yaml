numberOfSubdomains: How many ranks the case is split for.
method: Selects the method.
scotch: Splits the mesh so that few faces lie between ranks; needs no other input.
hierarchical: Splits the mesh along the axes, one after another, by the counts in n.
simple: Splits the mesh into slabs along each axis, by the counts in n.
vertices: The corners of the blocks, numbered from 0.
blocks: 'Each block: its corners, its cell counts and its grading.'
hex: 'A block with eight corners: the bottom anticlockwise from above, and then the top.'
simpleGrading: The ratio of the last cell's size to the first's, in each direction.
edges: The block edges that are curved.
boundary: The patches, each with its type and faces.
faces: The sides of blocks that make up the patch.
inGroups: Groups that a field can give one condition for.
neighbourPatch: The other half of a cyclic pair.
