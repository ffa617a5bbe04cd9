@{
    RepairResult = 'Name 19', 'Error 13 G7', 'RelativeError 13 G7', 'FeedthroughChange 17 G7', 'ResidueChange 13 G7'
}
