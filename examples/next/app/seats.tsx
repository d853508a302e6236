'use client'

import { useState } from 'react'
import { useI18n } from '@/i18n/client'

export function Seats() {
  const { messages: m } = useI18n()
  const [seats, setSeats] = useState(2)
  return (
    <>
      <output>{`${m.route()}: ${m.seats(seats)}`}</output>
      <button onClick={() => setSeats(seats + 1)}>+</button>
    </>
  )
}
