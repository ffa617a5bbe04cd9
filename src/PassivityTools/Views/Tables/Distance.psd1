@{
    DistanceResult = 'Name 23', 'Distance 13 G7', 'LowerBound 13 G7', 'BoundRatio 10 G4', 'Method 6', 'Converged 9'
}
