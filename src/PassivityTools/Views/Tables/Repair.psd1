@{
    RepairResult = 'Name 23', 'Error 13 G7', 'LowerBound 13 G7', 'RelativeError 13 G7', 'ResidueChange 13 G7'
}
