@{
    DistanceResult = 'Name 20', 'Distance 13 G7', 'LowerBound 13 G7', 'Xi 13 G7', 'Method 6', 'Converged 9'
}
