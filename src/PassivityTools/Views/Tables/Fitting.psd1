@{
    FitResult = 'Name 30', 'PoleCount 9 D', 'RmsError 11 G4', 'MaxError 11 G4', 'ErrorFloor 11 G4'
}
