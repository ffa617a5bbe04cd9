@{
    FrequencyPoint = 'Name 15', 'Frequency 12 G6', 'Hertz 12 G6', 'Margin 13 G6', 'Decibels 12 G6', 'Degrees 10 G5'
    StateSpacePole = 'Name 14', 'Real 13 G6', 'Imaginary 13 G6', 'Hertz 12 G6', 'Damping 13 G6', 'IsStable 8'
}
