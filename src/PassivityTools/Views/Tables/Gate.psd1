@{
    PassivityTestResult = 'Name 18', 'Passed 6', 'Status 15', 'Reason 37'
    NetworkTestResult   = 'Name 18', 'Passed 6', 'Status 15', 'Reason 37'
    PassivityViolation  = 'From 12 G6', 'To 12 G6', 'FromHertz 12 G5', 'ToHertz 12 G5', 'WorstFrequency 14 G7', 'WorstValue 12 G5'
    NetworkViolation    = 'FromHertz 15 G9', 'ToHertz 15 G9', 'WorstHertz 15 G9', 'WorstValue 14 G7', 'SampleCount 11 D'
}
