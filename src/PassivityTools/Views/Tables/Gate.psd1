@{
    PassivityTestResult = 'Name 18', 'Passed 6', 'Status 15', 'Reason 37'
    PassivityViolation  = 'From 15 G9', 'To 15 G9', 'WorstFrequency 15 G9', 'WorstValue 13 G7'
}
