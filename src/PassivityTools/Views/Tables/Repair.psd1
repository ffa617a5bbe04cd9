@{
    RepairResult = 'Name 30', 'Error 13 G7', 'LowerBound 13 G7', 'RelativeError 13 G7'
}
