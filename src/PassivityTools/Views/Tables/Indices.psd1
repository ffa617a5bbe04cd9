@{
    PassivityIndexResult = 'Name 30', 'InputIndex 13 G7', 'OutputIndex 13 G7', 'RelativeIndex 13 G7'
}
